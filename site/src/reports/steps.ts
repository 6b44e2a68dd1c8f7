import type { Parcel } from "../core/types";
import type { Figures, RouteStop } from "../overview";
import type { Numbered } from "./pictures/StepPicture";
import { chunksOf } from "./slices";

/** The placements from `from` up to but not including `to`, which share one picture. */
export interface Step {
  from: number;
  to: number;
  batch?: Figures["batches"][number];
  /** Those of the placements that it is about, if not all are. */
  pieces?: number[];
}

// Two steps fill a page of A4 or Letter.
const mostPerStep = 18;

/** Cuts the loading order into steps: each run of one product, and between those a few pieces at a time. A layout has one for each product. */
export function stepsOf({ parcels, batches, layout }: Figures): Step[] {
  if (layout) return layout.map(({ batch, pieces }) => ({ ...batch, batch, pieces }));
  const steps: Step[] = [];
  let from = 0;
  for (const batch of batches) {
    steps.push(...piecewise(parcels, from, batch.from), { ...batch, batch });
    from = batch.to;
  }
  return [...steps, ...piecewise(parcels, from, parcels.length)];
}

/** Cuts at a change of stop, where there is one in a step's second half. */
function piecewise(parcels: readonly Parcel[], first: number, end: number): Step[] {
  const steps: Step[] = [];
  for (let from = first; from < end; ) {
    const full = Math.min(end, from + mostPerStep);
    let to = full;
    while (to > from + mostPerStep / 2 && parcels[to]?.stop === parcels[to - 1]?.stop) to--;
    if (full === end || parcels[to]?.stop === parcels[to - 1]?.stop) to = full;
    steps.push({ from, to });
    from = to;
  }
  return steps;
}

export function servedStops({ stops }: Figures): RouteStop[] {
  return stops.filter((stop) => stop.placements.length > 0);
}

/** A stop's parcels in the order in which they come out, which is the reverse of the one in which they went in. */
export function unloadingOrder(stop: RouteStop): Numbered[] {
  return stop.placements.toReversed().map((index, turn) => ({ index, number: turn + 1 }));
}

/** Cuts a stop's unloading into steps of much the same length, which each share one picture. */
export function unloadingSteps(stop: RouteStop): Numbered[][] {
  const count = stop.placements.length;
  if (count === 0) return [];
  return chunksOf(unloadingOrder(stop), Math.ceil(count / Math.ceil(count / mostPerStep)));
}
