// Goods and units, counted apart: a pallet is one piece to load, and many parcels to deliver.
import type { Parcel } from "../../core/types";
import { formatWeight } from "../../i18n";
import type { Figures, Packed, RouteStop } from "../../overview";
import { text, unitText } from "../strings";

type Units = Figures["units"];

export const isTote = (unit: Packed | undefined) => unit?.carrier.kind === "tote";

export const unitName = ({ id, carrier }: Packed) => `${unitText.kinds[carrier.kind]} ${id}`;

/** "2 pallets, 1 tote". */
function countKinds(units: readonly Packed[]): string {
  const counts = Object.entries(unitText.counts).map(([kind, counted]) => {
    const count = units.filter(({ carrier }) => carrier.kind === kind).length;
    return count > 0 && counted(count);
  });
  return counts.filter(Boolean).join(", ");
}

/** "98 parcels (96 in 2 pallets, 2 loose)" for some pieces. With a stop, only its share of a tote counts. */
export function describeCargo(units: Units, ids: readonly string[], stop?: RouteStop): string {
  const packed = ids.flatMap((id) => units.get(id) ?? []);
  const loose = ids.length - packed.length;
  if (packed.length === 0) return text.parcelCount(loose);
  const inside = packed.reduce((sum, unit) => sum + goodsFor(unit, stop).length, 0);
  if (loose === 0) return unitText.allIn(inside, countKinds(packed));
  return unitText.someIn(inside + loose, countKinds(packed), loose);
}

export const cargoAt = ({ units, parcels }: Figures, stop: RouteStop) =>
  describeCargo(
    units,
    stop.placements.flatMap((index) => parcels[index]?.id ?? []),
    stop,
  );

/** The units that a stop gets something of, in the order in which they come out. */
export const unitsAt = ({ units, parcels }: Figures, stop: RouteStop): Packed[] =>
  stop.placements.toReversed().flatMap((index) => units.get(parcels[index]?.id ?? "") ?? []);

/** How many parcels a stop gets, loose or not. */
export const countAt = (figures: Figures, stop: RouteStop): number =>
  unitsAt(figures, stop).reduce((sum, unit) => sum + goodsFor(unit, stop).length - 1, stop.placements.length);

/** What a stop gets of a unit. What has no stop to go to is not told apart. */
export function goodsFor(unit: Packed, stop?: RouteStop): Parcel[] {
  return stop && stop.number > 0 ? (unit.byStop.get(stop.id) ?? []) : unit.goods.map(({ parcel }) => parcel);
}

/** "C#7 (U2)" for each parcel that was not there when its unit was built. */
export const missingFrom = (units: Iterable<Packed>, stop?: RouteStop): string[] =>
  [...units].flatMap(({ id, missing }) =>
    missing.filter((parcel) => !stop || (parcel.stop ?? "") === stop.id).map((parcel) => `${parcel.id} (${id})`),
  );

/** Whether a unit may be stacked on, if its piece says. */
export function handlingOf({ fragile, max_load_kg }: Parcel): string {
  if (fragile) return unitText.fragile;
  if (max_load_kg === undefined) return "";
  return max_load_kg > 0 ? unitText.carries(formatWeight(max_load_kg)) : unitText.doNotStack;
}

export const stopsOfUnit = ({ stopByID }: Figures, { byStop }: Packed): RouteStop[] =>
  [...byStop.keys()].flatMap((id) => stopByID.get(id) ?? []);

/** "3" or "3–7". */
export function stopSpan(figures: Figures, unit: Packed): string {
  const numbers = stopsOfUnit(figures, unit).flatMap(({ number }) => (number > 0 ? [number] : []));
  return [...new Set([numbers[0], numbers.at(-1)])].join("–");
}
