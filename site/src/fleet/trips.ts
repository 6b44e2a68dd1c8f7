// Trips as runs. A trip belongs to the plan until its run is changed, loaded or sent; from then on the run says what it takes.
import type { Job, Parcel, Times } from "../core";
import type { Moved } from "../core/generated/dispatcher";
import type { Prospect, Result, Transfer, Trip } from "../core/generated/fleet";
import { navigate } from "../navigation";
import { orderOf, productsIn } from "../products";
import {
  deleteRun,
  exportRun,
  handOver,
  newID,
  openRun,
  runFileExtension,
  type Session,
  screenOf,
  storeRun,
  withRun,
} from "../run";
import { listRuns, type RunSummary } from "../storage";
import { download } from "../ui";
import { type Cargo, cargoOf, goodsOf } from "./goods";
import { takeParcels } from "./origin";
import { callFleet, stopSearch, withFleetHost } from "./search";
import { amending, type Dispatch, dispatch, type Save, type TripRun } from "./state";
import { text } from "./strings";

export type Status = "open" | "changed" | "loading" | "finished" | "sent" | "deleted";

/** A parcel that the dock has taken off its trip, and that no other run has. */
export interface Absent {
  parcel: Parcel;
  why: "missing" | "damaged" | "cancelled" | "left_behind";
}

/** What a trip delivers, in what order and when. */
interface Round extends Cargo {
  route: readonly string[];
  times: Times;
  absent: readonly Absent[];
}

/** Its round is as shared out, until `asLoaded` has asked its run. */
export interface TripState extends Round {
  trip: Trip;
  name: string;
  number: number;
  status: Status;
  run?: RunSummary | undefined;
}

export const isTimed = ({ times }: TripState) => times.leave_s !== undefined;

export function statesOf({ result, runs }: Dispatch, stored: readonly RunSummary[]): TripState[] {
  return (result?.trips ?? []).map((trip, index) => {
    const name = trip.job.id ?? "";
    const link = runs.find((one) => one.trip === name);
    const run = link && stored.find(({ id, formerly }) => id === link.run || formerly?.includes(link.run));
    let status: Status = link?.made ? "deleted" : "open";
    if (run?.handedOver) status = "sent";
    else if (run && run.status !== "planned") status = run.status;
    else if (run) status = run.events > 1 || run.formerly ? "changed" : "open";
    return {
      trip,
      name,
      number: index + 1,
      status,
      run,
      route: trip.plan.route,
      ...cargoOf(trip.job.parcels, trip.job),
      times: trip,
      absent: [],
    };
  });
}

export async function tripStates(now: Dispatch): Promise<TripState[]> {
  return statesOf(now, await listRuns());
}

/** Stores a result in which some trips are others, and deletes their runs, which must only have been looked at. */
export async function replaceTrips(
  now: Dispatch,
  trips: readonly TripState[],
  result: Result | undefined,
  save: Save,
): Promise<void> {
  const taken = trips.find(({ status }) => status !== "open");
  if (taken) throw new Error(text.underWay(taken.name));
  const lapses = (link: TripRun) => trips.some(({ name }) => name === link.trip);
  // Should the result not be stored, a trip that has lost its run must still be open, and not count as deleted.
  if (now.runs.some(lapses))
    await save({ ...now, runs: now.runs.map((link) => (lapses(link) ? { ...link, made: false } : link)) });
  for (const { run } of trips) if (run) await deleteRun(run.id);
  await save({ ...now, result, runs: now.runs.filter((link) => !lapses(link)) });
}

/** Resolves with the id of a trip's run, which is made the first time. */
export function runOf(name: string): Promise<string> {
  stopSearch();
  return amending(async (now, save) => {
    const state = (await tripStates(now)).find((one) => one.name === name);
    if (!state || state.status === "deleted") throw new Error(text.changedElsewhere);
    if (state.run) return state.run.id;
    await takeParcels(now);
    const others = now.runs.filter(({ trip }) => trip !== name);
    const link = { trip: name, run: newID(), made: false };
    await save({ ...now, origin: undefined, runs: [...others, link] });
    await storeRun(
      { ...state.trip.job, product_order: productOrderOf(now.job) },
      { plan: state.trip.plan, id: link.run },
    );
    await save({ ...now, origin: undefined, runs: [...others, { ...link, made: true }] });
    return link.run;
  });
}

/** Given to a trip's job, it keeps each product's letter and colour over the whole fleet. */
export const productOrderOf = ({ parcels, units }: Dispatch["job"]) => orderOf(productsIn(parcels, units));

export async function openTrip(name: string): Promise<void> {
  navigate(screenOf(await openRun(await runOf(name))));
}

export async function sendTrip(name: string): Promise<void> {
  download(name + runFileExtension, await exportRun(await runOf(name)));
}

/** Moves a parcel with its stop, and resolves with why not if that cannot be done. */
export function moveStop(transfer: Transfer): Promise<Moved | undefined> {
  stopSearch();
  return amending(async (now, save) => {
    const moved = await callFleet<Moved>("move", { job: now.job, result: now.result, transfer });
    if (!moved.result) return moved;
    const changed = (await tripStates(now)).filter(
      ({ name, parcels }) => name === transfer.trip || parcels.some(({ id }) => id === transfer.parcel),
    );
    await replaceTrips({ ...now, moved: true }, changed, moved.result, save);
    return undefined;
  });
}

export interface Leftover {
  from: TripState;
  parcels: Parcel[];
  /** The same, with the contents in place of each unit. */
  goods: Parcel[];
}

type Loaded = Round & { left: Omit<Leftover, "from"> };

/** What each run takes and leaves behind, by its id and the length of its log. */
const asked = new Map<string, Loaded>();

async function loadedOf(job: Job, { trip }: TripState, run: Session): Promise<Loaded> {
  const [rest, now] = [await run.leftover(), await run.currentJob()];
  const left = rest.parcels ?? [];
  // A later word on a unit counts, and one that is off the truck is known from the start.
  const units = [...new Map([run.job, rest, now].flatMap((one) => one.units ?? []).map((u) => [u.id, u])).values()];
  const { pieces, held, cancelled, route: all } = run.state.value;
  const staying = new Set([...left.map(({ id }) => id), ...held.map(({ parcel }) => parcel)]);
  const parcels = [...pieces.values()].filter(({ id, stop = "" }) => !staying.has(id) && !cancelled.includes(stop));
  const [going, whys] = [new Set(parcels), new Map(held.map(({ parcel, why }) => [parcel, why]))];
  const absent = [...pieces.values()].flatMap((parcel): Absent[] => {
    const why = whys.get(parcel.id);
    if (going.has(parcel) || why === "handed") return [];
    const cause = why === "missing" || why === "damaged" ? why : "left_behind";
    return goodsOf([parcel], units).map((one) => ({
      parcel: one,
      why: cancelled.includes(parcel.stop ?? "") ? "cancelled" : cause,
    }));
  });
  const cargo = cargoOf(parcels, { ...now, units });
  const served = new Set(cargo.parcels.map(({ stop }) => stop));
  const route = all.filter((stop) => served.has(stop));
  const isAsShared = JSON.stringify(route) === JSON.stringify(trip.plan.route);
  return {
    left: { parcels: left, goods: goodsOf(left, units) },
    absent,
    ...cargo,
    route,
    times: isAsShared ? trip : (await callFleet<Prospect>("reroute", { job, trip, route })).times,
  };
}

/**
 * The trips with the rounds that their runs now have, and what those leave behind.
 * Opening a run takes a moment, so each is asked once for each state that it has been in.
 */
export async function asLoaded(
  job: Job,
  states: readonly TripState[],
): Promise<{ trips: TripState[]; left: Leftover[] }> {
  const [trips, left]: [TripState[], Leftover[]] = [[], []];
  for (const from of states) {
    // A run with one event is still the trip as it was shared out.
    if (!from.run || from.status === "open" || (from.status === "sent" && from.run.events <= 1)) {
      trips.push(from);
      continue;
    }
    const key = `${from.run.id} ${from.run.events}`;
    const loaded = asked.get(key) ?? (await withRun(from.run.id, (run) => loadedOf(job, from, run)));
    asked.set(key, loaded);
    const { left: rest, ...round } = loaded;
    trips.push({ ...from, ...round });
    if (rest.parcels.length > 0 && from.status !== "sent") left.push({ from, ...rest });
  }
  return { trips, left };
}

export function canTake({ status }: TripState): boolean {
  return status === "open" || status === "changed" || status === "loading";
}

/** The parcels that a route can add without going over so many stops. A consignment goes whole or not at all. */
function withinStops(parcels: readonly Parcel[], route: readonly string[], most: number): Parcel[] {
  const stops = new Set(route);
  for (const { stop } of parcels) if (stop && stops.size < most) stops.add(stop);
  const staying = new Set(parcels.filter(({ stop }) => stop && !stops.has(stop)));
  const split = new Set([...staying].map(({ consignment }) => consignment));
  return parcels.filter((one) => !staying.has(one) && !(one.consignment && split.has(one.consignment)));
}

const mostStops = (job: Job | undefined, { trip }: TripState) =>
  job?.fleet?.find(({ id }) => id === trip.vehicle)?.max_stops ?? Number.POSITIVE_INFINITY;

/** What each trip would come to with the parcels. A run delivers its new stops first, as they are loaded last. */
export function offerProspects(
  job: Job,
  takers: readonly TripState[],
  parcels: readonly Parcel[],
): Promise<Prospect[]> {
  return withFleetHost(async (host) => {
    const prospects: Prospect[] = [];
    for (const to of takers) {
      const stops = withinStops(parcels, to.route, mostStops(job, to)).flatMap(({ stop }) => stop || []);
      const route = [...new Set(stops.filter((stop) => !to.route.includes(stop))), ...to.route];
      prospects.push(await host.call<Prospect>("reroute", { job, trip: to.trip, route }));
    }
    return prospects;
  });
}

/** Hands another trip the parcels that its limit of stops allows, and resolves with how many of all it has no spot for. */
export async function offer(from: RunSummary, to: TripState, parcels: readonly Parcel[]): Promise<number> {
  const taker = await runOf(to.name);
  const route = await withRun(taker, async (run) => run.state.value.route);
  const ids = new Set(withinStops(parcels, route, mostStops(dispatch.peek()?.job, to)).map(({ id }) => id));
  if (ids.size > 0) await handOver(from.id, taker, [...ids]);
  const unplaced = await withRun(taker, async (run) => run.state.value.unplaced);
  return parcels.length - ids.size + unplaced.filter(({ parcel }) => ids.has(parcel)).length;
}
