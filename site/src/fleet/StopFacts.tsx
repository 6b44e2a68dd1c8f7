import type { Job } from "../core";
import { type Drop, describeDrop } from "./figures";
import { dayText } from "./strings";
import { callAt, describeCall, describeWishes, joined, stopOf } from "./timing";
import type { TripState } from "./trips";

/** A stop of a trip: its place in the route, its times, what it asks for and what it gets. */
export function StopFacts({ job, drop, trip }: { job: Job; drop: Drop; trip: TripState }) {
  const times = describeCall(callAt(trip.times, drop.stop));
  const stop = stopOf(job, drop.stop);
  return (
    <p>
      <strong>
        {drop.stop ? `${trip.route.indexOf(drop.stop) + 1}. ` : ""}
        {drop.label}
      </strong>
      <span class="small">
        {times && `${times} · `}
        <span class="muted">
          {joined([describeWishes(stop), describeDrop(drop), stop?.by_postcode && dayText.rough])}
        </span>
      </span>
    </p>
  );
}
