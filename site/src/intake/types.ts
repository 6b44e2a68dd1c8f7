import type { Job } from "../core";

export type { ListOutcome, ScanOutcome } from "../core/generated/lists";
export type { Choices, Column, Finding, Options as ListOptions, Reading, Table } from "../core/generated/manifest";
export type { Options as ScanOptions } from "../core/generated/scanfile";

/** What the user has accepted. A list has no vehicle, and its job then holds an empty one. */
export interface Cargo {
  name: string;
  job: Job;
  hasVehicle: boolean;
}

export const noHeader = -1;
export const noColumn = "none";
