import { signal } from "@preact/signals";
import { loadCarrierPresets, presets } from "../core";
import type { Carrier, Job } from "../core/types";
import { withoutOutdatedRoads, withUsualDetour } from "../roads";
import { readValue, writeValue } from "../storage";
import { ask } from "../ui";
import { withVehicle } from "./edits";
import { withoutCarrier } from "./packing";
import { text } from "./strings";
import { lastVehicle } from "./vehicles";

export interface Draft {
  job: Job;
  /** What the lines travel on or in, unless they say otherwise. */
  carrier?: Carrier | undefined;
  /** The planned run that this draft edits, and replaces once it is planned again. */
  replaces?: string | undefined;
  /** The run that left these parcels behind, and hands them over once this is planned. */
  from?: string | undefined;
  /** Whether closing the draft would lose anything. */
  edited: boolean;
}

export type Section = "vehicle" | "parcels" | "stops" | "rules";

export const draft = signal<Draft | undefined>(undefined);
export const section = signal<Section>("vehicle");

/** Why the draft is not in storage, if it is not. */
export const saveFailure = signal<string | undefined>(undefined);

const storageKey = "draft";

/** Settles once a draft from an earlier visit is back. */
export const draftLoaded: Promise<void> = readValue<Draft>(storageKey).then(
  (stored) => {
    draft.value ??= stored;
  },
  (error) => {
    saveFailure.value = String(error);
  },
);

// Storage commits writes in the order in which they began, so the last edit wins.
async function keep(next: Draft | undefined): Promise<void> {
  draft.value = next;
  try {
    await writeValue(storageKey, next);
    saveFailure.value = undefined;
  } catch (error) {
    saveFailure.value = String(error);
  }
}

export function edit(change: (job: Job) => Job): void {
  const now = draft.peek();
  if (now) void keep({ ...now, job: withoutOutdatedRoads(now.job, change(now.job)), edited: true });
}

export function chooseCarrier(carrier: Carrier | undefined): void {
  const now = draft.peek();
  if (now) void keep({ ...now, carrier, edited: true });
}

export function discardDraft(): Promise<void> {
  return keep(undefined);
}

/** Makes the job the draft, asking first if that would lose another. A job with no vehicle gets the usual one. */
export async function openDraft(job: Job, { replaces, from, edited = true }: Partial<Draft> = {}): Promise<boolean> {
  await draftLoaded;
  const old = draft.peek();
  if (old && replaces !== undefined && old.replaces === replaces) return true;
  if (old?.edited && !(await ask({ ...text.replaceDraft, danger: true }))) return false;
  const choice = job.vehicle.length_mm > 0 ? undefined : ((await lastVehicle()) ?? (await presets())[0]);
  section.value = "vehicle";
  // A run that is edited keeps the kilometres that it was planned with.
  const stated = replaces ? job : withUsualDetour(job);
  const whole = choice ? withVehicle(stated, choice, job.rules.height_limit_mm) : stated;
  await keep({ ...withoutCarrier(whole, await loadCarrierPresets(), !!replaces), replaces, from, edited });
  return true;
}

export function openBlankDraft(): Promise<boolean> {
  const vehicle = { length_mm: 0, width_mm: 0, height_mm: 0 };
  return openDraft({ version: 1, vehicle, rules: {}, parcels: [] }, { edited: false });
}
