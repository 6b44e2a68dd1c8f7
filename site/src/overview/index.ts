/** The plan as a whole, and the figures that the reports share with it. */
export { Chip } from "./Chip";
export { stopSwatch } from "./colors";
export { type Figures, type RouteStop, useFigures } from "./figures";
export { LeftBehindTable } from "./LeftBehind";
export { OverviewScreen } from "./OverviewScreen";
export { reasonText } from "./strings";
export { WeightWarnings } from "./WeightCard";
