import type { Call, Stop } from "../core/types";
import { deliveryRank, type Figures, type LegStart, type RouteStop } from "../overview";

type Rests = NonNullable<Figures["round"]["times"]["rests_s"]>;

/** A stop as the driver meets it. Parcels with no stop, and those of cancelled stops, are one each at the end. */
export interface Visit {
  stop: RouteStop;
  details: Stop;
  call: Call | undefined;
  /** The rests on the way there. */
  rests: Rests;
  /** The stop itself and the skipped ones that follow it, whose securing falls due here. */
  legs: LegStart[];
}

export interface Round {
  depotLegs: LegStart[];
  visits: Visit[];
  restsHome: Rests;
}

/** Joins the core's round with the load. */
export function roundOf({ round, stops, leaves, finished, loaded }: Figures): Round {
  const driven = new Map(round.stops.map((stop) => [stop.id, stop]));
  const calls = new Map(round.times.schedule?.map((call) => [call.stop, call]));
  const depotLegs: LegStart[] = [undefined];
  const visits: Visit[] = [];
  let ahead = round.times.rests_s ?? [];
  for (const stop of stops) {
    const aboard = stop.placements.filter((index) => !finished || index < loaded);
    if (aboard.length === 0) {
      if (stop.number > 0) (visits.at(-1)?.legs ?? depotLegs).push(stop);
      continue;
    }
    const call = calls.get(stop.id);
    const rests = ahead.filter(([from = 0]) => call && from < call.start_s);
    ahead = ahead.slice(rests.length);
    // Cancelled cargo that was lifted off on the way is no longer where the plan has it.
    const placements = aboard.filter((index) => (leaves[index] ?? 0) >= deliveryRank(stop.number));
    const details = driven.get(stop.id) ?? { id: stop.id };
    visits.push({ stop: { ...stop, placements }, details, call, rests, legs: stop.number > 0 ? [stop] : [] });
  }
  return { depotLegs, visits, restsHome: ahead };
}
