/** The set-up screen, and the draft job that it edits until the job is planned. */
export { discardDraft, draft, draftLoaded, openDraft, openBlankDraft } from "./draft";
export { pieceCount } from "./edits";
export { SetupScreen } from "./SetupScreen";
export { vehicleName } from "./vehicles";
