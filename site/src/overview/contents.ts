import { carrierPresets, type Job, type Parcel, type Unit } from "../core";
import type { ShownUnit } from "../scene";

/** A job's units with their carriers, by id. Those of a preset come once the presets are known. */
export function shownUnits({ carriers = [], units = [] }: Job): Map<string, ShownUnit> {
  const known = units.length > 0 ? [...carriers, ...carrierPresets()] : [];
  return new Map(
    units.flatMap((unit) => {
      const carrier = known.find(({ id }) => id === unit.carrier);
      return carrier ? [[unit.id, { unit, carrier }] as const] : [];
    }),
  );
}

/** Like pieces of one unit, for one stop. */
export interface Product {
  name: string;
  piece: Parcel;
  /** Indexes into the unit's placements. */
  placements: number[];
}

export function productsOf({ contents = [], plan }: Unit): Product[] {
  const pieces = new Map(contents.map((piece) => [piece.id, piece]));
  const products = new Map<string, Product>();
  plan.placements.forEach(({ parcel }, index) => {
    const piece = pieces.get(parcel);
    if (!piece) return;
    const name = piece.name || piece.id.replace(/#\d+$/, "");
    const key = JSON.stringify([name, piece.stop, piece.length_mm, piece.width_mm, piece.height_mm, piece.weight_kg]);
    const product = products.get(key) ?? { name, piece, placements: [] };
    products.set(key, product);
    product.placements.push(index);
  });
  return [...products.values()];
}

/** The ids of a unit's contents that have the text, which is in lower case. */
export function foundIn({ contents = [] }: Unit, sought: string): string[] {
  return contents
    .filter((p) => [p.id, p.name, p.barcode, p.purchase_order].some((part) => part?.toLowerCase().includes(sought)))
    .map(({ id }) => id);
}
