import { core, type Job, type Plan } from "../core";
import { newID } from "./current";
import { type RunState, updated } from "./state";
import type { Overview, Update } from "./types";

/** What a run of this job and plan would begin with. Nothing is stored. */
export async function previewRun(job: Job, plan: Plan): Promise<[RunState, Overview]> {
  const run = newID();
  const [opened, overview] = await Promise.all([
    core.call<Update>("create", { run, job, plan, time: Date.now() }),
    core.call<Overview>("overview", { run, args: {} }),
  ]);
  return [updated(undefined, opened), overview];
}
