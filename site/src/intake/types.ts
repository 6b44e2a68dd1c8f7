import type { Job, Parcel, Scan, Space } from "../core";

/** What the user has accepted. A list has no vehicle, and its job then holds an empty one. */
export interface Cargo {
  name: string;
  job: Job;
  hasVehicle: boolean;
}

/** The rest mirror core/manifest. */
export interface ListOptions {
  sheet?: string;
  encoding?: string;
  header_row?: number;
  columns?: Record<string, string>;
  length_unit?: string;
  weight_unit?: string;
  decimal?: string;
  weight_per?: string;
  skip_bad_rows?: boolean;
}

export const noHeader = -1;
export const noColumn = "none";

export interface Finding {
  code: string;
  message: string;
  row?: number;
  column?: number;
  header?: string;
  field?: string;
  value?: string;
  values?: string[];
  count?: number;
  option?: string;
  choices?: string[];
  likely?: string;
}

export interface Column {
  number: number;
  header: string;
  values: string[];
}

export interface Table {
  layout: string;
  used: ListOptions;
  sheets: string[];
  columns: Column[];
  sample: Parcel[];
  pieces: number;
  weight_kg: number;
}

export interface Reading {
  job?: Job;
  questions: Finding[];
  bad_rows: Finding[];
  notes: Finding[];
  table?: Table;
}

/** The values that each option takes, from the reader itself. */
export interface Choices {
  fields: string[];
  length_units: string[];
  weight_units: string[];
  encodings: string[];
}

/** A reading, or the reason why there is none. */
export interface ListOutcome {
  reading?: Reading | undefined;
  refusal?: Finding | undefined;
  choices: Choices;
}

/** These mirror core/scanfile. */
export interface ScanOptions {
  unit?: string;
  axes?: string;
  cell_mm?: number;
}

export interface ScanOutcome {
  reading?: { scan: Scan; format: "grid" | "npy" | "ply" | "pcd" | "xyz"; unit?: string; outside?: number };
  space?: Space;
  /** Why the file cannot be used, and the option that would settle it. */
  refusal?: string;
  option?: "unit" | "axes" | "cell";
}
