// Everything that outlives the page. docs/storage.md describes the format.
export { type OutboxEntry, type RobotRecord, type RunStatus, type RunSummary, StorageError } from "./database";
export { acknowledge, outbox, refreshOutbox, resendAll } from "./outbox";
export { copyRun, eraseRun, extendRun, listRuns, putRun, readRun, recoverRuns, type StoredRun } from "./runs";
export { deleteValue, readValue, writeValue } from "./values";
