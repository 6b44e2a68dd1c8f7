/** Jobs and plans, as core/job defines them and docs/formats.md describes them. */

export interface Job {
  version: number;
  id?: string;
  vehicle: Vehicle;
  scan?: Scan;
  rules: Rules;
  depot?: { lat: number; lng: number };
  stops?: Stop[];
  route?: string[];
  distances?: number[][];
  parcels: Parcel[];
}

export interface Extent {
  length_mm: number;
  width_mm: number;
  height_mm: number;
}

export interface Box extends Extent {
  x_mm: number;
  y_mm: number;
  z_mm: number;
}

export interface Vehicle extends Extent {
  name?: string;
  payload_kg?: number;
  obstacles?: Obstacle[];
  axles?: Axle[];
}

export interface Obstacle extends Box {
  stackable?: boolean;
}

export interface Axle {
  x_mm: number;
  empty_kg?: number;
  max_kg?: number;
}

export interface Scan {
  cell_mm: number;
  size: [number, number, number];
  bits: Uint8Array;
}

export interface Rules {
  height_limit_mm?: number;
  min_support?: number;
  support_gap_mm?: number;
  clearance_mm?: number;
  max_lift_mm?: number;
  rotations?: number;
  order?: "planned" | "listed" | "arrival";
  vinyl_last?: "stop" | "load";
  environment_factor?: number;
}

export interface Stop {
  id: string;
  name?: string;
  lat?: number;
  lng?: number;
}

export type Packaging = "box" | "styrofoam" | "vinyl";

export interface Parcel extends Extent {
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

export type Orientation = "lwh" | "wlh" | "lhw" | "hlw" | "whl" | "hwl";

export interface Placement extends Box {
  parcel: string;
  orientation: Orientation;
}

export type Reason = "too_large" | "payload" | "bearing" | "no_space";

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
