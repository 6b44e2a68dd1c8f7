import { useEffect, useState } from "preact/hooks";
import type { Job } from "../core";
import type { Coverage } from "../core/generated/fleet";
import { Banner } from "../ui";
import { namesOf } from "./figures";
import { callFleet, failure } from "./search";
import { dayText, text } from "./strings";
import { stopOf } from "./timing";
import type { TripState } from "./trips";

/** Why the job's search failed, and what its distances leave out. Once there are trips, it speaks only of their stops. */
export function JobNotices({ job, trips }: { job: Job; trips?: readonly TripState[] }) {
  const [found, setFound] = useState<{ job: Job; coverage: Coverage }>();
  useEffect(() => {
    let current = true;
    callFleet<Coverage>("coverage", job).then((coverage) => current && setFound({ job, coverage }), reportError);
    return () => {
      current = false;
    };
  }, [job]);
  // While only the vehicles change, the notices stay, so that nothing moves under a finger.
  const coverage = found?.job.parcels === job.parcels ? found.coverage : undefined;
  const far = coverage?.far_depot;
  const served = trips && new Set(trips.flatMap(({ route }) => route));
  const isServed = (id: string) => served?.has(id) ?? true;
  const unlocated = (coverage?.unlocated ?? []).filter(isServed);
  const rough = (job.stops ?? []).flatMap(({ id, by_postcode }) => (by_postcode && isServed(id) ? id : []));
  const names = (ids: string[]) => namesOf(ids.map((id) => stopOf(job, id)?.name || id));
  return (
    <>
      {failure.value?.job === job && (
        <Banner tone="danger" title={text.failed}>
          {failure.value.message}
        </Banner>
      )}
      {far && (
        <Banner tone="warn" title={text.farDepot(far.nearest_km)}>
          {far.swapped ? text.farDepotSwapped(`${far.swapped.lat}, ${far.swapped.lng}`) : text.farDepotHint}
        </Banner>
      )}
      {coverage?.needs_depot && <Banner title={text.noDepot}>{text.noDepotHint}</Banner>}
      {unlocated.length > 0 && (
        <Banner tone="warn" title={text.unlocated(unlocated.length)}>
          {text.unlocatedHint(names(unlocated))}
        </Banner>
      )}
      {rough.length > 0 && <p class="small">{dayText.roughStops(rough.length, names(rough))}</p>}
    </>
  );
}
