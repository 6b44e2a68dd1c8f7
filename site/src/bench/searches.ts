import { encode } from "@msgpack/msgpack";
import { Host, type Plan, Pool } from "../core";
import { fetchJob, milliseconds, pause } from "./measure";

interface Request {
  strategy: string;
  timeMS: number;
  effort: number;
  workers: number;
  /** Use workers that have loaded the module and planned nothing yet. */
  fresh: boolean;
  /** Let fresh workers warm up first, as the app does at its start. */
  warm: boolean;
}

interface Outcome {
  ms: number;
  work: number;
  memoryBytes: number;
  plan?: Plan;
}

let pool = new Pool(0);

async function poolOf(size: number, fresh: boolean, warm = false): Promise<Pool> {
  if (fresh || pool.hosts.length !== size) {
    for (const host of pool.hosts) host.stop();
    pool = new Pool(size);
    await Promise.all(pool.hosts.map((host) => host.call(warm ? "warm_up" : "presets")));
    // The browser optimises in the background, as it would while the worker chooses a job.
    if (warm) await pause(1000);
  }
  return pool;
}

/** Plans the job on the app's own pool. The time runs from the job in the page to the last plan in the page. */
export async function search({ strategy, timeMS, effort, workers, fresh, warm }: Request): Promise<Outcome> {
  const [job, searchers] = await Promise.all([fetchJob(), poolOf(workers, fresh, warm)]);
  const outcome: Outcome = { ms: 0, work: 0, memoryBytes: 0 };
  outcome.ms = await milliseconds(async () => {
    outcome.work = await searchers.search({
      task: encode({ job, strategy }),
      seed: 0,
      timeMS,
      effort,
      signal: new AbortController().signal,
      onPlan: (plan) => {
        outcome.plan = plan;
      },
      onProgress: () => undefined,
    });
  });
  outcome.memoryBytes = Math.max(...searchers.hosts.map((host) => host.memoryBytes));
  return outcome;
}

/** How long a search goes on once it is told to stop, that long after its first plan. */
export async function stopSearch(afterMS: number): Promise<number> {
  const [job, searchers] = await Promise.all([fetchJob(), poolOf(1, false)]);
  const abort = new AbortController();
  let running: Promise<number> | undefined;
  await new Promise((onPlan, reject) => {
    const task = encode({ job });
    running = searchers.search({ task, seed: 0, timeMS: 5000, signal: abort.signal, onPlan, onProgress() {} });
    running.catch(reject);
  });
  await pause(afterMS);
  return milliseconds(async () => {
    abort.abort();
    await running;
  });
}

const surveyor = new Host(new URL("/bench/module.wasm", location.href).href);

export const corners = async (): Promise<number> => surveyor.call("corners", await fetchJob());
