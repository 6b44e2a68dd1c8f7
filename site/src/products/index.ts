/** Which goods each piece is, with the name, colour and mark that every screen and paper gives them. */
import type { Job, Parcel } from "../core/types";
import { formatSize } from "../i18n";
import { type Product, type Products, productsIn } from "./products";

export { floorOf } from "./floor";
export { groupLeft, type LeftGroup } from "./left";
export { type Amounts, lengthOf, packingOf, type Shipment } from "./packing";
export { orderOf } from "./products";
export { type Product, type Products, productsIn };

const known = new WeakMap<object, Products>();

/** A run's products. They are worked out once for each set of pieces. */
export function productsOfRun(
  job: Pick<Job, "units" | "product_order">,
  pieces: ReadonlyMap<string, Parcel>,
): Products {
  const products = known.get(pieces) ?? productsIn(pieces.values(), job.units, job.product_order);
  known.set(pieces, products);
  return products;
}

/** Never empty: goods that the list does not name go by their size. */
export function productName({ name, piece }: Product): string {
  return name || formatSize(piece);
}

/** One piece, as "Kettles (951-1010#22)". */
export function pieceName({ id, name }: Parcel): string {
  return name && !id.startsWith(name) ? `${name} (${id})` : id;
}
