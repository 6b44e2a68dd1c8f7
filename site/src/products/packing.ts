import type { Parcel } from "../core/types";
import type { Product, Products } from "./products";

/** What one vehicle takes, or what stays behind. */
export interface Shipment {
  name: string;
  /** Lines under its name, such as the vehicle and the seal. */
  details: string[];
  /** Single pieces, with the contents of units in their place. */
  goods: readonly Parcel[];
  /** What the whole load weighs, with its empty carriers. */
  grossKG?: number;
  /** How far along the floor it reaches. */
  lengthMM?: number;
  /** The floor that each of the goods takes, by id. The length is shared out by it. */
  floors?: ReadonlyMap<string, number>;
}

export interface Amounts {
  count: number;
  kg: number;
  m3: number;
  metres: number;
}

export interface PackingLine extends Amounts {
  product: Product;
  order: string;
}

// Less than this is the rounding of the goods' own weights.
const leastTareKG = 0.05;

/** A line for each product and purchase order, in the order of the list. */
export function packingOf(products: Products, { goods, grossKG = 0, lengthMM = 0, floors }: Shipment) {
  const byProduct = new Map<Product, Map<string, PackingLine>>();
  const total: Amounts = { count: 0, kg: 0, m3: 0, metres: lengthMM / 1000 };
  for (const piece of goods) {
    const [product, order, count] = [products.of(piece), piece.purchase_order ?? "", piece.quantity || 1];
    const orders = byProduct.get(product) ?? new Map<string, PackingLine>();
    const line = orders.get(order) ?? { product, order, count: 0, kg: 0, m3: 0, metres: 0 };
    byProduct.set(product, orders.set(order, line));
    line.metres += floors?.get(piece.id) ?? 0;
    for (const sum of [line, total]) {
      sum.count += count;
      sum.kg += count * (piece.weight_kg ?? 0);
      sum.m3 += (count * piece.length_mm * piece.width_mm * piece.height_mm) / 1e9;
    }
  }
  const lines = products.all.flatMap((product) => [...(byProduct.get(product)?.values() ?? [])]);
  const floor = lines.reduce((sum, line) => sum + line.metres, 0);
  for (const line of lines) line.metres *= floor && total.metres / floor;
  const tareKG = grossKG - total.kg > leastTareKG ? grossKG - total.kg : 0;
  return { lines, tareKG, total: { ...total, kg: total.kg + tareKG } };
}

export function lengthOf(placements: readonly { x_mm: number; length_mm: number }[]): number {
  return placements.reduce((most, box) => Math.max(most, box.x_mm + box.length_mm), 0);
}
