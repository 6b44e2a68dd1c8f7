import type { Job, Parcel, Rules, Stop, Vehicle } from "../core/types";
import { distinct } from "./packing";

/** A vehicle with the rules that belong to it and not to a job. */
export interface VehicleChoice {
  vehicle: Vehicle;
  rules: Pick<Rules, "height_limit_mm">;
}

export function withVehicle(job: Job, choice: VehicleChoice, heightLimit = choice.rules.height_limit_mm): Job {
  // Pins are places in the vehicle that is being replaced.
  const pins = job.vehicle.length_mm > 0 ? undefined : job.pins;
  return { ...job, pins, vehicle: choice.vehicle, rules: { ...job.rules, height_limit_mm: heightLimit } };
}

export function pieceCount(parcels: readonly Parcel[]): number {
  return parcels.reduce((sum, parcel) => sum + (parcel.quantity || 1), 0);
}

export function freeParcelID(parcels: readonly Parcel[]): string {
  const taken = new Set(parcels.map((parcel) => parcel.id));
  let number = parcels.length + 1;
  while (taken.has(`P${number}`)) number++;
  return `P${number}`;
}

/** The listed stops, then those that only parcels name. */
export function allStops(job: Job): Stop[] {
  const stops = new Map((job.stops ?? []).map((stop) => [stop.id, stop]));
  for (const { stop } of job.parcels) {
    if (stop && !stops.has(stop)) stops.set(stop, { id: stop });
  }
  return [...stops.values()];
}

export const hasTable = ({ distances, durations }: Job): boolean => !!(distances?.length || durations?.length);

/** The tables of distances and durations have the same rows, so they go together. Their source stays, to tell what was lost. */
const noTables = { distances: undefined, durations: undefined };

/** Changes some fields of stops, by their ids. One that only parcels name becomes listed. */
export function withStopsChanged(job: Job, changes: ReadonlyMap<string, Partial<Stop>>): Job {
  const listed = new Set(job.stops?.map(({ id }) => id));
  const lists = [...changes.keys()].some((id) => !listed.has(id));
  const stops = (lists ? allStops(job) : job.stops)?.map((stop) => ({ ...stop, ...changes.get(stop.id) }));
  return { ...job, stops, ...(lists && noTables) };
}

/** Adds a stop, or changes the one with oldID wherever the job names it. A table of distances cannot take a new stop. */
export function withStop(job: Job, stop: Stop, oldID: string | undefined): Job {
  const listed = job.stops?.some(({ id }) => id === oldID);
  const stops = listed ? (job.stops ?? []) : allStops(job);
  const renamed = oldID !== undefined && oldID !== stop.id;
  return {
    ...job,
    stops: oldID === undefined ? [...stops, stop] : stops.map((old) => (old.id === oldID ? stop : old)),
    ...(!listed && noTables),
    route: job.route?.map((id) => (id === oldID ? stop.id : id)),
    parcels: renamed ? job.parcels.map((p) => (p.stop === oldID ? { ...p, stop: stop.id } : p)) : job.parcels,
  };
}

/** Removes a stop together with its parcels. */
export function withoutStop(job: Job, id: string): Job {
  // The depot has the first row and column of the distances.
  const row = (job.stops ?? []).findIndex((stop) => stop.id === id) + 1;
  const kept = (_: unknown, index: number) => row === 0 || index !== row;
  return {
    ...job,
    stops: job.stops?.filter((stop) => stop.id !== id),
    distances: job.distances?.filter(kept).map((line) => line.filter(kept)),
    durations: job.durations?.filter(kept).map((line) => line.filter(kept)),
    parcels: job.parcels.filter((parcel) => parcel.stop !== id),
  };
}

/** Takes the parcels and stops of another job in place of the job's own. */
export function withCargoReplaced(job: Job, cargo: Job): Job {
  const {
    parcels,
    stops,
    route,
    distances,
    durations,
    road_source,
    pins,
    depot = job.depot,
    detour = job.detour,
    shift_s = job.shift_s,
  } = cargo;
  return {
    ...withFleetOf(job, cargo),
    carriers: cargo.carriers,
    units: cargo.units,
    parcels,
    stops,
    route,
    distances,
    durations,
    road_source,
    pins,
    depot,
    detour,
    shift_s,
  };
}

/** A fleet that comes with a list is kept. Its first kind becomes the vehicle, or the one chosen would join the fleet. */
function withFleetOf(job: Job, { fleet = [], even_share = job.even_share }: Job): Job {
  const [first] = fleet;
  if (!first) return job;
  return { ...withVehicle(job, { vehicle: first.vehicle, rules: first }), fleet, even_share };
}

export function withCargoAdded(job: Job, cargo: Job): Job {
  const known = new Set(job.stops?.map((stop) => stop.id));
  const newStops = cargo.stops?.filter((stop) => !known.has(stop.id)) ?? [];
  return {
    ...(job.fleet?.length ? job : withFleetOf(job, cargo)),
    parcels: [...job.parcels, ...cargo.parcels],
    ...(cargo.units && { units: [...(job.units ?? []), ...cargo.units] }),
    // Of two with one id, the first holds.
    ...(cargo.carriers && { carriers: distinct([...(job.carriers ?? []), ...cargo.carriers]) }),
    stops: [...(job.stops ?? []), ...newStops],
    ...(newStops.length > 0 && noTables),
    depot: job.depot ?? cargo.depot,
    detour: job.detour ?? cargo.detour,
    shift_s: job.shift_s ?? cargo.shift_s,
  };
}

/** Brings a fixed delivery order up to date: stops that are gone leave it, and new ones join at the end. */
export function withCurrentRoute(job: Job): Job {
  if (!job.route?.length) return job;
  const present = new Set(allStops(job).map((stop) => stop.id));
  return { ...job, route: [...new Set([...job.route.filter((id) => present.has(id)), ...present])] };
}
