/** Language and units: how texts are translated and how numbers are written. */

export * from "./catalogue";
export * from "./format";
export * from "./isolate";
export * from "./language";
export * from "./paper";
export * from "./shortID";
export * from "./time";
