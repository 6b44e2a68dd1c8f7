import { useEffect, useMemo, useState } from "preact/hooks";
import { session } from "../run";
import { listRuns, type RunSummary } from "../storage";
import type { Dispatch } from "./state";
import { asLoaded, type Leftover, statesOf, type TripState } from "./trips";

/** The trips with what has become of them, and what they leave behind. */
export function useTrips(plan: Dispatch) {
  const [runs, setRuns] = useState<RunSummary[]>();
  const [loaded, setLoaded] = useState<{ of: TripState[]; trips: TripState[]; left: Leftover[] }>();
  const refresh = () => void listRuns().then(setRuns, reportError);
  useEffect(refresh, [plan.runs, session.value?.summary.value]);
  // Until the runs are read, a trip that has one is not known to be deleted.
  const trips = useMemo(() => (runs ? statesOf(plan, runs) : []), [plan.result, runs]);
  useEffect(() => {
    let current = true;
    asLoaded(plan.job, trips).then((found) => current && setLoaded({ of: trips, ...found }), reportError);
    return () => {
      current = false;
    };
  }, [trips]);
  return { trips: loaded?.of === trips ? loaded.trips : trips, left: loaded?.left ?? [], refresh };
}
