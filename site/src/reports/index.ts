/** What leaves the tablet: the load sheet, the driver's view, and files. */
export { ReportsScreen } from "./ReportsScreen";
