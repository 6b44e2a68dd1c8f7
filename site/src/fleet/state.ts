// The open fleet plan. The others are on the shelf. Like a run, it is stored before it is shown.
import { computed, signal } from "@preact/signals";
import type { FleetVehicle, Job } from "../core";
import type { Result } from "../core/generated/fleet";
import { readValue, writeValue } from "../storage";
import { type Label, labelOf, readLabels, shelve, unshelve } from "./shelf";
import { text } from "./strings";

export interface Dispatch {
  id: string;
  /** Counts the changes, so that a tab with an older copy cannot write over them. */
  revision: number;
  /** With none, it goes by its job's id. */
  name?: string | undefined;
  created?: number | undefined;
  job: Job;
  /** Whether stops were moved since the search. A plan that does not say may have been. */
  moved?: boolean | undefined;
  /** How often a longer search was asked for. */
  longer?: number | undefined;
  result?: Result | undefined;
  /** The runs that trips have become. */
  runs: TripRun[];
  /** The runs that have yet to give the parcels up. Until they have, no trip becomes a run. */
  origin?: Origin | undefined;
  /** The vehicles of the plan before this one. */
  earlier?: FleetVehicle[] | undefined;
}

export interface Origin {
  /** A run with nothing loaded, whose place the plan takes. */
  replaces?: string | undefined;
  /** A run that leaves these parcels behind. */
  from?: string | undefined;
}

export interface TripRun {
  /** The id of the trip's job. */
  trip: string;
  run: string;
  /** The link is stored before the run, so that no crash can give a trip two. Until this is set the run may not exist. */
  made: boolean;
}

export const openKey = "fleet";

export const dispatch = signal<Dispatch | undefined>(undefined);

const labels = signal<Label[]>([]);

/** Every plan, the newest first. A switch that was cut short leaves a stale copy of the open one on the shelf. */
export const plans = computed(() => {
  const open = dispatch.value ? [labelOf(dispatch.value)] : [];
  const others = labels.value.filter(({ id }) => id !== open[0]?.id);
  return [...open, ...others].sort((a, b) => (b.created ?? 0) - (a.created ?? 0));
});

/** Reads the stored plans again, as another tab may have changed them. */
export async function reloadDispatch(): Promise<void> {
  const [stored, shown] = [await readValue<Dispatch>(openKey), dispatch.peek()];
  if (stored?.id !== shown?.id || (stored?.revision ?? 0) > (shown?.revision ?? 0)) dispatch.value = stored;
  labels.value = await readLabels();
}

export const dispatchLoaded: Promise<void> = reloadDispatch().catch(reportError);

let queue: Promise<unknown> = dispatchLoaded;

/** Saving another plan puts the open one on the shelf. Saving none deletes the open one. */
export type Save = (next: (Omit<Dispatch, "revision"> & { revision?: number }) | undefined) => Promise<void>;

/** Does one change at a time, and only to the plan that is shown. */
export function changing<T>(work: (now: Dispatch | undefined, save: Save) => Promise<T>): Promise<T> {
  const save: Save = async (next) => {
    const open = dispatch.peek();
    const revised = next && { ...next, revision: Math.max(open?.revision ?? 0, next.revision ?? 0) + 1 };
    if (open && open.id !== next?.id) await (next ? shelve(open) : unshelve(open.id));
    await writeValue(openKey, revised);
    dispatch.value = revised;
    if (next && next.id !== open?.id) await unshelve(next.id);
  };
  async function checked() {
    const shown = dispatch.peek();
    await reloadDispatch();
    if (dispatch.peek() !== shown) throw new Error(text.changedElsewhere);
    try {
      return await work(shown, save);
    } finally {
      labels.value = await readLabels();
    }
  }
  const done = queue.then(() => (navigator.locks ? navigator.locks.request("stowline.fleet", checked) : checked()));
  queue = done.catch(() => undefined);
  return done;
}

/** The same, for a change that needs a plan. */
export function amending<T>(work: (now: Dispatch, save: Save) => Promise<T>): Promise<T> {
  return changing((now, save) => (now ? work(now, save) : Promise.reject(new Error(text.changedElsewhere))));
}
