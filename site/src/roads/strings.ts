import { texts } from "../i18n";

export const text = texts("roads");
