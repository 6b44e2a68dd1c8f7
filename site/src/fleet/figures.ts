import type { Job, Parcel } from "../core";
import type { Reason, Unplaced } from "../core/generated/fleet";
import { formatNumber, formatWeight, units } from "../i18n";
import { text } from "./strings";
import type { Absent } from "./trips";

const kmPerMile = 1.609344;

/** Kilometres in one of the chosen unit, and its name. */
export function roadUnit(): [km: number, name: string] {
  return units.value === "cm" ? [1, "km"] : [kmPerMile, "mi"];
}

export function formatDistance(metres: number): string {
  const [km, name] = roadUnit();
  return `${formatNumber(metres / 1000 / km, 1)}\u00a0${name}`;
}

export function formatCost(cost: number): string {
  return formatNumber(cost, cost < 1000 ? 2 : 0);
}

/** A fixed cost of 1 only counts vehicles. */
export function isPriced({ fleet = [] }: Job): boolean {
  return fleet.some(
    ({ fixed_cost = 0, cost_per_km = 0, cost_per_hour = 0 }) => fixed_cost > 1 || cost_per_km > 0 || cost_per_hour > 0,
  );
}

/** What moves as one: a stop's parcels, or a parcel with no stop. */
export interface Drop {
  label: string;
  stop: string | undefined;
  parcels: Parcel[];
}

/** The drops of some pieces, in the order of a route as far as it goes. */
export function dropsOf(pieces: readonly Parcel[], { stops = [] }: Job, route: readonly string[] = []): Drop[] {
  const names = new Map(stops.map(({ id, name }) => [id, name]));
  const byStop = new Map<string, Parcel[]>(route.map((id) => [id, []]));
  const loose: Drop[] = [];
  for (const piece of pieces) {
    if (!piece.stop) loose.push({ label: piece.id, stop: undefined, parcels: [piece] });
    else if (byStop.has(piece.stop)) byStop.get(piece.stop)?.push(piece);
    else byStop.set(piece.stop, [piece]);
  }
  return [...Array.from(byStop, ([stop, parcels]) => ({ label: names.get(stop) || stop, stop, parcels })), ...loose];
}

/** Every piece of a job by its id, as the core names them. */
export function piecesOf({ parcels }: Job): Map<string, Parcel> {
  const pieces = new Map<string, Parcel>();
  for (const { quantity = 1, ...parcel } of parcels) {
    for (let n = 1; n <= Math.max(1, quantity); n++) {
      const id = quantity > 1 ? `${parcel.id}#${n}` : parcel.id;
      pieces.set(id, { ...parcel, id });
    }
  }
  return pieces;
}

export interface Unserved {
  drop: Drop;
  reason: Reason;
}

/** What is on no trip, by stop and reason. */
export function unservedOf(job: Job, unplaced: readonly Unplaced[]): Unserved[] {
  const pieces = unplaced.length > 0 ? piecesOf(job) : undefined;
  return [...new Set(unplaced.map(({ reason }) => reason))].flatMap((reason) => {
    const left = unplaced.flatMap((one) => (one.reason === reason && pieces?.get(one.parcel)) || []);
    return dropsOf(left, job).map((drop) => ({ drop, reason }));
  });
}

/** What the dock has taken off a trip, by stop and cause. */
export function absencesOf(job: Job, absent: readonly Absent[]): { drop: Drop; why: Absent["why"] }[] {
  return [...new Set(absent.map(({ why }) => why))].flatMap((why) => {
    const parcels = absent.flatMap((one) => (one.why === why ? one.parcel : []));
    return dropsOf(parcels, job).map((drop) => ({ drop, why }));
  });
}

const mostNames = 4;
export const namesOf = (names: readonly string[]) =>
  names.slice(0, mostNames).join(", ") + (names.length > mostNames ? "…" : "");

export const idsOf = ({ parcels }: Drop) => namesOf(parcels.map(({ id }) => id));

export const weightOf = ({ parcels }: { parcels: readonly { weight_kg?: number }[] }) =>
  parcels.reduce((sum, { weight_kg = 0 }) => sum + weight_kg, 0);

export function describeDrop(drop: Drop): string {
  const kg = weightOf(drop);
  return [text.parcels(drop.parcels.length), ...(kg > 0 ? [formatWeight(kg)] : [])].join(" · ");
}
