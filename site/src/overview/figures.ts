import { useEffect, useState } from "preact/hooks";
import type { Job, Location, Parcel, Plan, Reason, Vehicle, Verdict, Weights } from "../core";
import { type Products, productsOfRun } from "../products";
import type { Held, Overview, RunState, Session } from "../run";
import { type Packed, packedOf } from "./packed";
import { deliveryRank } from "./securing";
import { text } from "./strings";

export interface RouteStop {
  id: string;
  label: string;
  /** Its place in the delivery, from 1. Parcels with no stop are gathered under 0, and those of cancelled stops under -1. */
  number: number;
  /** Nobody drives there, and so it has no placements. */
  cancelled?: boolean;
  place: Location | undefined;
  /** Indexes into the plan's placements. A tote is among those of each stop that it is opened at. */
  placements: number[];
}

/** Stands for a stop's id, for the cargo of cancelled stops that is aboard. */
export const ridingAlong = "\0cancelled";

export interface LeftBehind {
  parcel: Parcel;
  why: Reason | Exclude<Held["why"], "no_room">;
}

/** A run's plan, joined up with its job for the overview and the reports. */
export interface Figures {
  name: string;
  vehicle: Vehicle;
  body: RunState["body"];
  scanned: RunState["scanned"];
  scanReport: Overview["scan_report"];
  pieces: RunState["pieces"];
  products: Products;
  /** The pieces that are pallets, cages or totes, by id. */
  units: ReadonlyMap<string, Packed>;
  plan: Plan;
  verdict: Verdict;
  /** The depot's securing that was skipped, or is still open with loading over. */
  notSecured: RunState["securing"];
  /** How many of the first placements are confirmed. */
  loaded: number;
  /** These five run parallel to the placements. A parcel leaves its spot at the stop with the number in `leaves`. */
  leaves: number[];
  parcels: Parcel[];
  stopNumbers: number[];
  carriedKG: number[];
  strengthKG: number[];
  weights: Weights;
  stops: RouteStop[];
  stopByID: ReadonlyMap<string, RouteStop>;
  /** By stop: the parcels of cancelled stops that must be lifted off the load there. */
  inWay: ReadonlyMap<string, string[]>;
  round: Overview["round"];
  batches: NonNullable<Overview["batches"]>;
  layout: Overview["layout"];
  /** Loading is over, so what is not confirmed is not aboard. */
  finished: boolean;
  depot: Location | undefined;
  /** Whether the order may be other than the shortest. */
  routeFixed: boolean;
  hasDistances: boolean;
  leftBehind: LeftBehind[];
  /** How many pieces have no spot yet. */
  toCome: number;
  /** How many did not go into their units, and do not go loose either. */
  short: number;
}

/** Follows the run. While new figures are fetched, the last ones stay. */
export function useFigures(session: Session): Figures | undefined {
  const state = session.state.value;
  const [figures, setFigures] = useState<Figures>();
  const [failure, setFailure] = useState<unknown>();
  useEffect(() => {
    let current = true;
    // While the worker answers, so that this takes no share of the task that draws the figures.
    const early = setTimeout(() => productsOfRun(session.job, state.pieces));
    session.overview().then((overview) => {
      if (current && state === session.state.peek()) setFigures(figuresOf(session.job, state, overview));
    }, setFailure);
    return () => {
      current = false;
      clearTimeout(early);
    };
  }, [session, state]);
  if (failure) throw failure;
  return figures;
}

export function figuresOf(job: Job, state: RunState, overview: Overview): Figures {
  const plan = { ...overview.plan, placements: state.loaded.concat(state.rest), unplaced: state.unplaced };
  const parcels = plan.placements.flatMap(({ parcel }) => state.pieces.get(parcel) ?? []);
  const stops = stopsOf(job, plan.route, new Set(state.cancelled));
  const stopByID = new Map(stops.map((stop) => [stop.id, stop]));
  const units = packedOf(job, overview.round.units, plan.route);
  const callsAt = (ids: Iterable<string>) => {
    const all = [...ids].flatMap((one) => stopByID.get(stopByID.get(one)?.cancelled ? ridingAlong : one) ?? []);
    const driven = all.filter(({ number }) => number > 0);
    // A tote stays until it is empty.
    const last = Math.max(0, ...all.map(({ number }) => deliveryRank(number))) || deliveryRank();
    return { own: driven.length > 0 ? driven : all.slice(0, 1), last };
  };
  const loose = new Map(stops.map(({ id }) => [id, callsAt([id])]));
  const calls = parcels.map(({ id, stop = "" }) => {
    const unit = units.get(id);
    return unit ? callsAt(unit.byStop.keys()) : (loose.get(stop) ?? callsAt([]));
  });
  const stopNumbers = calls.map(({ own }, index) => {
    for (const stop of own) stop.placements.push(index);
    return own[0]?.number ?? 0;
  });
  const unmeasured = { length_mm: 0, width_mm: 0, height_mm: 0 };
  const sizeless = state.sizeless.map(
    ({ parcel: id, why }): LeftBehind => ({
      parcel: { id, ...unmeasured },
      why: why === "damaged" ? why : "unread",
    }),
  );
  const liftedAt = new Map(overview.in_way.flatMap(({ stop, parcels: ids }) => ids.map((id) => [id, stop] as const)));
  const leaves = calls.map(({ last }, index) => {
    const lifted = liftedAt.get(parcels[index]?.id ?? "");
    return lifted ? deliveryRank(stopByID.get(lifted)?.number) : last;
  });
  const leftBehind = [...leftBehindOf(state), ...sizeless];
  return {
    name: job.id || text.unnamed,
    vehicle: job.vehicle,
    body: state.body,
    scanned: state.scanned,
    scanReport: overview.scan_report,
    loaded: state.loaded.length,
    carriedKG: overview.carried_kg,
    strengthKG: overview.strength_kg,
    weights: overview.weights,
    inWay: new Map(overview.in_way.map(({ stop, parcels }) => [stop, parcels])),
    round: overview.round,
    batches: overview.batches ?? [],
    layout: overview.layout,
    finished: state.status === "finished",
    depot: job.depot,
    routeFixed: overview.route_chosen,
    hasDistances: !!(job.distances?.length || job.durations?.length),
    pieces: state.pieces,
    products: productsOfRun(job, state.pieces),
    verdict: overview.verdict,
    notSecured: state.securing.filter(
      (step) => step.state === "skipped" || (step.state === "open" && state.status === "finished"),
    ),
    short: state.units?.flatMap(({ lacks = [] }) => lacks).length ?? 0,
    toCome: state.pieces.size + sizeless.length - plan.placements.length - leftBehind.length,
    ...{ plan, units, parcels, stopNumbers, leaves, stops, stopByID, leftBehind },
  };
}

export function leftBehindOf({ unplaced, held, pieces }: RunState): LeftBehind[] {
  return [
    ...unplaced.map(({ parcel, reason }) => ({ id: parcel, why: reason })),
    ...held.map(({ parcel, why, reason = "no_space" as const }) => ({
      id: parcel,
      why: why === "no_room" ? reason : why,
    })),
  ].flatMap(({ id, why }) => {
    const parcel = pieces.get(id);
    return parcel ? [{ parcel, why }] : [];
  });
}

function stopsOf(job: Job, route: string[], cancelled: ReadonlySet<string>): RouteStop[] {
  const listed = new Map(job.stops?.map((stop) => [stop.id, stop]));
  const stops = route.map((id, index) => {
    const { name, lat, lng } = listed.get(id) ?? {};
    const place = lat === undefined || lng === undefined ? undefined : { lat, lng };
    return { id, label: name || id, number: index + 1, cancelled: cancelled.has(id), place, placements: [] };
  });
  return [
    ...stops,
    { id: "", label: text.noStop, number: 0, place: undefined, placements: [] },
    { id: ridingAlong, label: text.ridingAlong, number: -1, place: undefined, placements: [] },
  ];
}
