import { texts } from "../i18n";

export const text = texts("reports");
export const driverText = texts("driver");
