import type { Carrier, Job, Parcel, Placement } from "../core/types";
import type { Overview } from "../run";

/** A unit with what is in it. */
export interface Packed {
  id: string;
  carrier: Carrier;
  /** What the barcode on its label says. */
  code: string;
  /** In the order of building. */
  goods: { parcel: Parcel; at: Placement }[];
  /** The goods by their stop's id, in the order of delivery. */
  byStop: Map<string, Parcel[]>;
  /** What was not there when it was built. */
  missing: Parcel[];
}

export function packedOf(job: Job, units: Overview["round"]["units"], route: readonly string[]): Map<string, Packed> {
  const turns = new Map(route.map((stop, turn) => [stop, turn]));
  const turnOf = ({ stop = "" }: Parcel) => turns.get(stop) ?? route.length;
  return new Map(
    units?.map(({ unit: { id, label, contents = [], plan }, carrier, short = [] }) => {
      const named = new Map(contents.map((parcel) => [parcel.id, parcel]));
      const goods = plan.placements.flatMap((at) => {
        const parcel = named.get(at.parcel);
        return parcel ? [{ parcel, at }] : [];
      });
      const byStop = new Map<string, Parcel[]>();
      for (const parcel of goods.map((one) => one.parcel).sort((a, b) => turnOf(a) - turnOf(b))) {
        const stop = parcel.stop ?? "";
        if (!byStop.get(stop)?.push(parcel)) byStop.set(stop, [parcel]);
      }
      // Only the job as it was given still says what they were.
      const listed = job.units?.find((unit) => unit.id === id)?.contents;
      const unknown = { length_mm: 0, width_mm: 0, height_mm: 0 };
      const missing = short.map(({ parcel }) => listed?.find((one) => one.id === parcel) ?? { id: parcel, ...unknown });
      return [id, { id, carrier, code: label || id, goods, byStop, missing }];
    }),
  );
}

/** How many parcels some pieces are: a unit counts as those in it. */
export function goodsIn(units: ReadonlyMap<string, Pick<Packed, "goods">>, ids: readonly string[]): number {
  return ids.reduce((sum, id) => sum + (units.get(id)?.goods.length ?? 1), 0);
}

export function goodsLeft(
  units: ReadonlyMap<string, Pick<Packed, "goods">>,
  left: readonly { parcel: { id: string } }[],
): number {
  return goodsIn(
    units,
    left.map(({ parcel }) => parcel.id),
  );
}
