// A loading run as core/dock describes it.
import type { Job, Metrics, Plan } from "../core";
import type { Change, Action as Fields, View } from "../core/generated/dock";

export type {
  Building,
  Conflict,
  Departure,
  DepartureCheck,
  Difference,
  Gesture,
  Held,
  Identity,
  Instruction,
  Landmark,
  Likely,
  LogEntry,
  Overview,
  Photo,
  Picking,
  Preview,
  Report,
  Risk,
  Sealing,
  Search,
  SecuringStep,
  Snapped,
  Spot,
  UnitState,
  View,
} from "../core/generated/dock";

/** Actions of those types, with the fields that they need and those that they may have. */
type Taking<Type extends Fields["type"], Needs extends keyof Fields = never, May extends keyof Fields = never> = {
  type: Type;
} & Required<Pick<Fields, Needs>> & { [Field in May]?: Fields[Field] | undefined };

/** What can happen in a run; core/dock/action.go explains each. One that no longer applies is refused as `stale`. */
export type Action =
  | Taking<"start" | "finish" | "reopen" | "undo" | "redo" | "plan_rest" | "follow_list" | "belt_end">
  | Taking<"confirm" | "no_fit", "parcel", "placement">
  | Taking<"confirm_row", "placements">
  | Taking<"set_aside" | "missing" | "damaged" | "bring_back" | "take_now", "parcel">
  | Taking<"pin" | "unpin" | "leave_out" | "dismiss", "parcel">
  | Taking<"scan_and_go">
  | Taking<"pick", "parcel", "placement">
  | Taking<"close_stop", "stop">
  | Taking<"correct" | "add", "piece">
  | Taking<"put" | "move", "placement">
  | Taking<"take_out", "parcel", "why" | "alone">
  | Taking<"cancel_stop" | "restore_stop", "stop">
  | Taking<"secure" | "skip_securing", "securing">
  | Taking<"route", never, "route">
  | Taking<"expect", "count">
  | Taking<"seal", never, "loader" | "seal_number">
  | Taking<"add_photo", "image">
  | Taking<"remove_photo", "photo">
  | Taking<"rules", "rules">
  | Taking<"hand_over", "parcels" | "to">
  | Taking<"receive", "pieces", "stops" | "units" | "carriers">
  | Taking<"built", "built">
  | Taking<"measured", "piece", "damaged">
  | Taking<"unread", "parcel", "damaged">
  | Taking<"placed", "parcel", "moved" | "auto">
  | Taking<"sync", "records", "pieces" | "parcels" | "afresh" | "scan">
  | Taking<"rescan", "scan">
  | Taking<"adopt", "plan", "anew">
  | { type: "adopt"; packed: Uint8Array; anew: boolean };

/** What an action changed. Its `unplaced` leaves out the pieces to come. */
export interface Update extends Change {
  /** The entry for the log; absent if the action changed nothing. */
  event?: Uint8Array;
  view: View;
}

/** How a run went on from another tablet's log; core/dock/resume.go explains each field. */
export interface Resumed {
  taken: boolean;
  events?: Uint8Array[];
  gap: boolean;
  overruled?: string[];
  rules_overruled: boolean;
  damaged?: string[];
}

/** The confirmed load, with a job that it passes `stowline check` against. */
export interface Loaded {
  job: Job;
  plan: Plan;
}

/** What the paper's strategy makes of the same job. */
export interface Baseline {
  metrics: Metrics;
  placed: number;
}
