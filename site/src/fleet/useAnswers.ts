import { useEffect, useMemo, useState } from "preact/hooks";
import type { Judged } from "../core/generated/dispatcher";
import type { Trip } from "../core/generated/fleet";
import type { More } from "../core/generated/room";
import { newFleetHost, progress } from "./search";

const verdicts = new WeakMap<Trip, Judged>();
const rooms = new WeakMap<Trip, More[]>();

/**
 * Judges the trips on screen, one after another, and once the search has ended counts what else would fit in each.
 * Neither is stored, so an older plan gets them too.
 */
export function useAnswers(trips: readonly Trip[]) {
  const host = useMemo(newFleetHost, []);
  const [, setLatest] = useState<unknown>();
  const unjudged = trips.find((trip) => !verdicts.has(trip));
  const next = unjudged ?? (progress.value === undefined ? trips.find((trip) => !rooms.has(trip)) : undefined);
  useEffect(() => {
    let current = true;
    if (!next) host.stop();
    else {
      const asked = unjudged
        ? host.call<Judged>("judge", next).then((judged) => verdicts.set(next, judged))
        : host.call<More[]>("room", { job: next.job, plan: next.plan }).then((all) => rooms.set(next, all));
      asked.then(
        () => current && setLatest({}),
        (error) => current && reportError(error),
      );
    }
    return () => {
      current = false;
    };
  }, [next, unjudged]);
  useEffect(() => () => host.stop(), []);
  return (trip: Trip) => ({ judged: verdicts.get(trip), room: rooms.get(trip) });
}
