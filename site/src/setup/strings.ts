import { texts } from "../i18n";

export const axleText = texts("axles");
export const cargoText = texts("cargo");
export const ruleText = texts("rules");
export const text = texts("setup");
export const sizeText = texts("sizes");
export const placeText = texts("places");
export const timeText = texts("timeEntry");
export const formingText = texts("forming");
