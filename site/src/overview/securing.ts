import type { Placement, Securing } from "../core";
import { pieceName } from "../products";
import { type Bounds, boundsOf } from "../scene";
import type { Figures, RouteStop } from "./figures";
import { roughLength, roughSpan } from "./rounding";
import { verdictText as text } from "./strings";

/** A stretch of the route, by the stop that it follows. From the depot, there is none. */
export type LegStart = RouteStop | undefined;

/** Orders stops by their numbers. Parcels with no stop, or a cancelled one, stay on board to the end. */
export function deliveryRank(stopNumber = 0): number {
  return stopNumber > 0 ? stopNumber : Number.POSITIVE_INFINITY;
}

/** The placements that are still in the vehicle on a leg. */
export function aboardAfter({ leaves }: Figures, after: LegStart): number[] {
  const left = after ? deliveryRank(after.number) : 0;
  return [...leaves.keys()].filter((index) => (leaves[index] ?? 0) > left);
}

/** What is put in at the start of a leg. */
export function securedAfter({ verdict }: Figures, after: LegStart): Securing[] {
  return verdict.securing.filter((entry) => (entry.after || undefined) === after?.id);
}

/** All that is in place on a leg. */
export function securingOn({ verdict, stopByID }: Figures, after: LegStart): Securing[] {
  const leg = after ? deliveryRank(after.number) : 0;
  const number = (id: string | undefined) => (id ? stopByID.get(id)?.number : undefined);
  return verdict.securing.filter(
    (entry) => (number(entry.after) ?? 0) <= leg && leg < deliveryRank(number(entry.until)),
  );
}

/** The legs before which something must be put in. */
export function securedLegs({ verdict, stopByID }: Figures): LegStart[] {
  return [...new Set(verdict.securing.map(({ after }) => (after ? stopByID.get(after) : undefined)))];
}

export const stopName = ({ number, label }: RouteStop): string => `${number} (${label})`;

export const legName = (after: LegStart): string => (after ? text.afterStop(stopName(after)) : text.atDepot);

/** Where a bar, a net, blocking or straps go, what for, and for how long. Given the pieces, it names one that is held alone. */
export function securingText(
  { vehicle, stopByID, pieces }: Pick<Figures, "vehicle" | "stopByID"> & Partial<Pick<Figures, "pieces">>,
  entry: Securing,
): string {
  const near = vehicle.length_mm - entry.x_mm - entry.length_mm;
  const fromDoor = roughSpan(near, near + entry.length_mm);
  const where = {
    bar: entry.boards
      ? text.boards(roughLength(near + entry.length_mm), entry.z_mm > 0 ? roughLength(entry.z_mm) : undefined)
      : text.bar(roughLength(near + entry.length_mm / 2), roughLength(entry.z_mm + entry.height_mm / 2)),
    net: text.net(fromDoor),
    strap: text.strap(entry.straps ?? 0, fromDoor, entry.tension_dan ?? 0, entry.friction ?? 0),
    blocking: text.blocking(
      roughLength(entry.toward === "door" || entry.toward === "cab" ? entry.length_mm : entry.width_mm),
      fromDoor,
      roughSpan(entry.y_mm, entry.y_mm + entry.width_mm),
    ),
  };
  const until = entry.until ? stopByID.get(entry.until) : undefined;
  const sentences = [where[entry.means], text.holds(entry.parcels.length, text.ways[entry.toward])];
  const alone = entry.parcels.length === 1 ? pieces?.get(entry.parcels[0] ?? "") : undefined;
  if (alone) sentences.push(`[${pieceName(alone)}]`);
  if (entry.over_fragile) sentences.push(text.strapsOffFragile);
  if (entry.means === "strap" && entry.parcels.length > 1) sentences.push(text.strapsReach);
  if (entry.straps_on_mats) sentences.push(text.strapsOnMats(entry.straps_on_mats));
  if (entry.follows) sentences.push(text.follows);
  if (until) sentences.push(text.untilStop(stopName(until)));
  return sentences.join(" ");
}

/** More straps than this would only blacken a picture. */
const mostStrapsDrawn = 40;

/** Spreads an entry's straps evenly along it. Each goes over what stands there of the pieces that it holds. */
export function strapsOf(entry: Securing, placements: readonly Placement[]): Bounds[] {
  const count = Math.min(entry.straps ?? 0, mostStrapsDrawn);
  const ids = new Set(count > 0 ? entry.parcels : []);
  const held = count > 0 ? placements.filter(({ parcel }) => ids.has(parcel)).map(boundsOf) : [];
  return Array.from({ length: count }, (_, n) => {
    const x = Math.round(entry.x_mm + (entry.length_mm * (n + 0.5)) / count);
    const here = held.filter(({ min, max }) => min[0] <= x && x <= max[0]);
    const under = here.length > 0 ? here : [boundsOf(entry)];
    const most = (axis: 1 | 2) => Math.max(...under.map(({ max }) => max[axis]));
    return { min: [x, Math.min(...under.map(({ min }) => min[1])), entry.z_mm], max: [x, most(1), most(2)] };
  });
}
