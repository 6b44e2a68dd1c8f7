// The open loading run: what the screens and the robot link read, and what they can do to it.
export { amendRun } from "./amend";
export { createRun, storeRun } from "./create";
export {
  closeRun,
  deleteRun,
  newID,
  openRun,
  resumeRun,
  resuming,
  screenOf,
  session,
  withRun,
} from "./current";
export { exportRun, importRun, runFileExtension, storeRunFile } from "./file";
export { cartonSample, forming, unformed } from "./forming";
export { handOver, takeBack } from "./handover";
export type { Planning } from "./improver";
export { personLoads, withDockLoader } from "./loader";
export { previewRun } from "./preview";
export type { Session } from "./session";
export type { RunState } from "./state";
export type * from "./types";
export { buildUnit, runOfUnit, takeBuilt, truckOf } from "./units";
export { findWaiver, type Waiver, waive } from "./waiver";
export { startAction, way } from "./way";
