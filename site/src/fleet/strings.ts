import { texts } from "../i18n";

export const text = texts("fleet");
export const dayText = texts("fleetDay");
export const unitText = texts("fleetUnits");
export const roomText = texts("moreRoom");
