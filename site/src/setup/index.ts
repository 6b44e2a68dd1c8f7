/** The set-up screen, and the draft job that it edits until the job is planned. */
export { discardDraft, draft, draftLoaded, openBlankDraft, openDraft } from "./draft";
export { pieceCount } from "./edits";
export { FormDialog } from "./FormDialog";
export { checkPart, faultAt } from "./faults";
export { SizeFields, WeightField } from "./measures";
export { planNextTruck } from "./nextTruck";
export { SetupScreen } from "./SetupScreen";
export { vehicleName } from "./vehicles";
