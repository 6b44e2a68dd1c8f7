/** The screen at the truck: one parcel at a time, and what to do when reality differs from the plan. */
export { GuideScreen } from "./GuideScreen";
export { GuideSettings } from "./GuideSettings";
export { RunTrouble } from "./RunTrouble";
export { BuildUnitButton, UnitsBar } from "./units/UnitList";
