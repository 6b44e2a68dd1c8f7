import { texts } from "../i18n";

export const text = texts("reports");
export const driverText = texts("driver");
export const unitText = texts("unitPapers");
