// Units are formed in the fleet module, before their run exists, so that the dock's module needs no such search.
import wasmURL from "go:wasm/fleet";
import { signal } from "@preact/signals";
import { Host, type Job } from "../core";
import type { Formed, FormSlice } from "../core/generated/dispatcher";
import { texts } from "../i18n";

const sliceMS = 100;

/** The forming that is under way. */
export const forming = signal<{ progress: number; cancel: () => void } | undefined>(undefined);

async function withHost<Result>(work: (host: Host) => Promise<Result>): Promise<Result> {
  const host = new Host(wasmURL);
  try {
    return await work(host);
  } finally {
    host.stop();
  }
}

/** Gives the job with each unit as one parcel. If the user cancels, it rejects with an AbortError. */
export async function formUnits(job: Job, fromRobot: boolean): Promise<{ job: Job; formed?: Formed | undefined }> {
  if (!job.parcels?.some(({ carrier }) => carrier)) return { job };
  return withHost(async (host) => {
    let cancelled = false;
    const cancel = () => {
      cancelled = true;
      host.stop();
    };
    forming.value = { progress: 0, cancel };
    try {
      let slice = await host.call<FormSlice>("form_start", { job, from_robot: fromRobot });
      while (!slice.done && !cancelled) {
        forming.value = { progress: slice.progress, cancel };
        slice = await host.call<FormSlice>("form_step", sliceMS);
      }
      if (!cancelled) return { job: slice.job ?? job, formed: slice.formed };
    } catch (error) {
      if (!cancelled) throw error;
    } finally {
      forming.value = undefined;
    }
    throw new DOMException(texts("forming").cancelled, "AbortError");
  });
}

/** The list that a job was formed from. The units with the ids in `keep` stay units. */
export async function unformed(job: Job, formed: Formed | undefined, keep: string[]): Promise<Job> {
  return formed ? withHost((host) => host.call<Job>("unform", { job, formed, keep })) : job;
}

export const cartonSample = (): Promise<Job> => withHost((host) => host.call<Job>("sample_cartons"));
