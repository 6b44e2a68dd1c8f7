import type { Parcel } from "../core/types";

/** The placements from `from` up to but not including `to`, which share one picture. */
export interface Step {
  from: number;
  to: number;
}

// Two steps fill a page of A4 or Letter.
const mostPerStep = 18;

/** Cuts the loading order into steps, at a change of stop where there is one in the step's second half. */
export function stepsOf(parcels: readonly Parcel[]): Step[] {
  const steps: Step[] = [];
  for (let from = 0; from < parcels.length; ) {
    const full = Math.min(parcels.length, from + mostPerStep);
    let to = full;
    while (to > from + mostPerStep / 2 && parcels[to]?.stop === parcels[to - 1]?.stop) to--;
    if (full === parcels.length || parcels[to]?.stop === parcels[to - 1]?.stop) to = full;
    steps.push({ from, to });
    from = to;
  }
  return steps;
}
