// Jobs and plans as the Go core writes them; docs/formats.md explains each field.

export type Packaging = "box" | "styrofoam" | "vinyl";
export type Orientation = "lwh" | "wlh" | "lhw" | "hlw" | "whl" | "hwl";
export type Reason = "too_large" | "payload" | "bearing" | "no_space";

export interface Size {
  length_mm: number;
  width_mm: number;
  height_mm: number;
}

export interface Box extends Size {
  x_mm: number;
  y_mm: number;
  z_mm: number;
}

export interface Obstacle extends Box {
  stackable?: boolean;
}

export interface Axle {
  x_mm: number;
  empty_kg?: number;
  max_kg?: number;
}

export interface Vehicle extends Size {
  name?: string;
  payload_kg?: number;
  obstacles?: Obstacle[];
  axles?: Axle[];
}

export interface Scan {
  cell_mm: number;
  size: [number, number, number];
  bits: Uint8Array;
}

/** What cleaning did to a scan; empty for a clean one. */
export interface ScanReport {
  walls?: ("floor" | "roof" | "cab" | "door" | "left" | "right")[];
  specks?: number;
  sparse?: boolean;
  rough_tops?: number;
  surfaces?: boolean;
  unseen_litres?: number;
  coarsened_mm?: number;
  covers_mm?: [number, number, number];
}

/** A scan as the planner will see it. */
export interface Space {
  obstacles: Obstacle[] | null;
  report: ScanReport;
}

/** Rules with every default filled in. */
export interface Settings {
  height_limit_mm: number;
  min_support: number;
  support_gap_mm: number;
  clearance_mm: number;
  max_lift_mm: number;
  /** 0 is no limit. */
  max_reach_mm: number;
  rotations: number;
  order: "planned" | "listed" | "arrival";
  vinyl_last: "stop" | "load";
  environment_factor: number;
}

export type Rules = Partial<Settings>;

export interface Location {
  lat: number;
  lng: number;
}

export interface Stop extends Partial<Location> {
  id: string;
  name?: string;
}

export interface Parcel extends Size {
  id: string;
  stop?: string;
  weight_kg?: number;
  quantity?: number;
  packaging?: Packaging;
  vertical?: string;
  max_load_kg?: number;
  ect_kn_m?: number;
  thickness_mm?: number;
  barcode?: string;
  name?: string;
}

export interface Job {
  version: number;
  id?: string;
  vehicle: Vehicle;
  scan?: Scan;
  rules: Rules;
  depot?: Location;
  stops?: Stop[];
  route?: string[];
  distances?: number[][];
  parcels: Parcel[];
}

export interface Preset {
  id: string;
  vehicle: Vehicle;
  rules: Rules;
  typical: boolean;
}

export interface Fault {
  place: string;
  id?: string;
  code: "missing" | "range" | "duplicate" | "too_long" | "too_many" | "invalid";
  least: number;
  most: number;
  cause: string;
}

export interface Placement extends Box {
  parcel: string;
  orientation: Orientation;
}

export interface Unplaced {
  parcel: string;
  reason: Reason;
}

export interface Metrics {
  vu: number;
  evu: number;
  vpr: number;
  m2: number;
  dsc: number;
  density: number;
}

export interface Plan {
  version: number;
  route: string[];
  placements: Placement[];
  unplaced: Unplaced[];
  metrics: Metrics;
}

export type WeightWarning =
  "over_payload" | "front_axle_over" | "rear_axle_over" | "front_axle_light" | "off_centre" | "top_heavy";

export interface Weights {
  total_kg: number;
  unweighed: number;
  centre?: { x_mm: number; y_mm: number; z_mm: number };
  axles: { cargo_kg: number; total_kg: number; max_kg: number }[];
  warnings: WeightWarning[];
}
