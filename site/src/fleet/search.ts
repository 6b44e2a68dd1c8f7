// The fleet module, in workers that live only as long as they have work: a module's memory never shrinks.
import wasmURL from "go:wasm/fleet";
import { signal } from "@preact/signals";
import { Host, type Job, poolSize } from "../core";
import type { Slice } from "../core/generated/dispatcher";
import { amending, type Dispatch } from "./state";

export const newFleetHost = () => new Host(wasmURL);

export async function withFleetHost<Result>(work: (host: Host) => Promise<Result>): Promise<Result> {
  const host = newFleetHost();
  try {
    return await work(host);
  } finally {
    host.stop();
  }
}

export function callFleet<Result>(op: string, args?: unknown): Promise<Result> {
  return withFleetHost((host) => host.call<Result>(op, args));
}

/** The share of its time that the running search has used. */
export const progress = signal<number | undefined>(undefined);
/** Why the last search failed. That holds for its job alone, as it then was. */
export const failure = signal<{ job: Job; message: string } | undefined>(undefined);

const sliceMS = 200;

let stopRunning = () => {};

/** Ends the search, whose best result stays. */
export function stopSearch(): void {
  stopRunning();
}

/** The rank that a result must reach, or strictly beat, to be shown. */
interface Bar {
  rank: number[];
  strictly?: boolean;
}

/**
 * Shares the plan's job out anew. Each result that reaches the bar so far is stored and shown, until a trip becomes a run.
 * It resolves with whether the search ran to its end.
 */
export async function startSearch(
  { id, job, revision, longer }: Dispatch,
  bar: Bar = { rank: [Number.POSITIVE_INFINITY] },
): Promise<boolean> {
  stopSearch();
  const hosts = Array.from({ length: poolSize() }, newFleetHost);
  let [stopped, best] = [false, bar];
  const stop = () => {
    if (stopped) return;
    stopped = true;
    for (const host of hosts) host.stop();
    progress.value = undefined;
  };
  [stopRunning, progress.value, failure.value] = [stop, 0, undefined];

  async function searchOn(host: Host, index: number) {
    let slice = await host.call<Slice>("start", { job, longer, seed: revision + index * 2 ** 32 });
    while (!slice.done && !stopped) {
      slice = await host.call<Slice>("step", sliceMS);
      const { result, rank } = slice;
      if (!stopped) progress.value = Math.max(progress.peek() ?? 0, Math.min(slice.progress, 0.99));
      // An equal rank is the same trips with steadier loads.
      if (!result || !rank) continue;
      const gap = rank.map((n, i) => n - (best.rank[i] ?? 0)).find((one) => one !== 0) ?? 0;
      if (gap > 0 || (gap === 0 && best.strictly)) continue;
      best = { rank };
      await amending(async (now, save) => {
        if (!stopped && now.id === id && now.runs.length === 0) await save({ ...now, result, moved: false });
      });
    }
  }
  const [first, ...others] = await Promise.allSettled(hosts.map(searchOn));
  if (!stopped && first?.status === "rejected" && others.every(({ status }) => status === "rejected"))
    failure.value = { job, message: first.reason instanceof Error ? first.reason.message : String(first.reason) };
  const finished = !stopped && !failure.peek();
  stop();
  return finished;
}
