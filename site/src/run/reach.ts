import type { Job } from "../core";
import { preference } from "../preferences";

/** How far a person can set a parcel down while leaning over others. */
export const armsReachMM = 900;

/** Who loads is a fact about the dock, which a robot's job or a cargo list seldom states. */
export const withinReach = preference("within-reach", ["on", "off"], "on");

/** The reach for a job that states none. */
export function dockReachMM(): number | undefined {
  return withinReach.value === "on" ? armsReachMM : undefined;
}

export function withDockReach(job: Job): Job {
  return { ...job, rules: { ...job.rules, max_reach_mm: job.rules.max_reach_mm ?? dockReachMM() } };
}
