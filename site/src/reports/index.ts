/** What leaves the tablet: the load sheet, the driver's view, and files. */
export { type DriverSource, driverFile } from "./driverFile";
export { ReportsScreen } from "./ReportsScreen";
export { sheetPaper } from "./sheetPaper";
export { LabelButton } from "./units/LabelButton";
export { labelFile } from "./units/labelFile";
