/** Opening cargo lists and scan files, with a preview to correct before anything is changed. */
export { CargoIntake } from "./CargoIntake";
export { FileButton } from "./FileButton";
export { forgetMeasured, measuredCodes, mostMeasured, recall, rememberMeasured } from "./measured";
export { FileSession, workbook } from "./reader";
export { ScanIntake } from "./ScanIntake";
export { ScanNotes } from "./ScanNotes";
export type { Cargo } from "./types";
