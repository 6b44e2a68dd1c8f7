/** The plan as a whole, and the figures that the reports share with it. */
export { CancelledStops } from "./CancelledStops";
export { Chip } from "./Chip";
export { goesByProduct, productSwatch, type Swatch, stopSwatch, swatchAt } from "./colors";
export { type Figures, figuresOf, leftBehindOf, type RouteStop, useFigures } from "./figures";
export { InTurn } from "./InTurn";
export { LeftBehindTable } from "./LeftBehind";
export { MapFrame, through } from "./MapFrame";
export { MoreRoom } from "./MoreRoom";
export { OverviewScreen } from "./OverviewScreen";
export { PackingList, packingText, savePackingLists } from "./PackingList";
export type { Packed } from "./packed";
export { goodsLeft } from "./packed";
export { RunUnits } from "./RunUnits";
export { outOf, roughSpan } from "./rounding";
export { SecuringList } from "./SecuringCard";
export { SecuringMarks } from "./SecuringMarks";
export { Contact, describePriority } from "./StopMarks";
export {
  aboardAfter,
  deliveryRank,
  type LegStart,
  legName,
  securedAfter,
  securedLegs,
  securingOn,
  securingText,
  strapsOf,
} from "./securing";
export { reasonText, verdictText } from "./strings";
export { RoadVerdict, Verdict } from "./Verdict";
export { WeightWarnings } from "./WeightCard";
