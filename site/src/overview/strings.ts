import { texts } from "../i18n";

export const metricText = texts("metrics");
export const text = texts("overview");
export const reasonText = texts("reasons");
export const routeText = texts("route");
export const stageText = texts("stage");
export const timesText = texts("routeTimes");
export const verdictText = texts("verdict");
export const weightText = texts("weight");
export const formingText = texts("forming");
export const productText = texts("products");
