/** The set-up screen, and the draft job that it edits until the job is planned. */

export { carrierName } from "./carriers";
export { DutyFields } from "./DutyFields";
export { type Draft, discardDraft, draft, draftLoaded, openBlankDraft, openDraft, saveFailure } from "./draft";
export { describeDuty, dutyOf, noDuty } from "./duty";
export { pieceCount, type VehicleChoice } from "./edits";
export { FormDialog } from "./FormDialog";
export { FormingDialog } from "./FormingDialog";
export { checkPart, faultAt } from "./faults";
export { CountField, LengthField, PlainField, SizeFields, WeightField } from "./measures";
export { planNextTruck } from "./nextTruck";
export { withKnownPlaces } from "./places/book";
export { PlaceNotices } from "./places/PlaceNotices";
export { SetupScreen } from "./SetupScreen";
export { SizePicker } from "./SizePicker";
export { SizeSettings } from "./SizeSettings";
export { isClassWeight } from "./sizeClasses";
export { sizeText, timeText } from "./strings";
export { sameFigures, savedVehicles, vehicleName } from "./vehicles";
