import { decode } from "@msgpack/msgpack";
import type { Job } from "../core";

/** The job that the benchmark has put up for this call. */
export async function fetchJob(): Promise<Job> {
  const response = await fetch("/bench/job", { cache: "no-store" });
  return decode(await response.arrayBuffer()) as Job;
}

export async function milliseconds(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));
