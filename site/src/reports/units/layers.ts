import type { Parcel, Placement } from "../../core/types";
import type { Packed } from "../../overview";

/** Like goods for one stop, which share a letter on a unit's sheet. */
export interface Product {
  letter: string;
  number: number;
  parcels: Parcel[];
}

/** Layers that look the same from above. They count from 1, at the deck. */
export interface Pattern {
  layers: number[];
  cartons: { at: Placement; product: Product }[];
}

/** The line of the list that a piece is of. */
export const lineOf = ({ id }: Parcel) => id.replace(/#\d+$/, "");

const alphabet = 26;
const letterOf = (n: number): string =>
  (n < alphabet ? "" : letterOf(Math.floor(n / alphabet) - 1)) + String.fromCharCode(65 + (n % alphabet));

const covers = (a: Placement, b: Placement) =>
  a.x_mm < b.x_mm + b.length_mm &&
  b.x_mm < a.x_mm + a.length_mm &&
  a.y_mm < b.y_mm + b.width_mm &&
  b.y_mm < a.y_mm + a.width_mm;

/**
 * Mixed cartons stand at many heights, so a carton's layer is the one after the last that it covers. None then hides
 * another in its picture, and the pictures can be built in turn.
 */
export function layersOf(goods: Packed["goods"]): { products: Product[]; patterns: Pattern[] } {
  const products = new Map<string, Product>();
  const layers: Pattern["cartons"][] = [];
  for (const { parcel, at } of goods.toSorted((a, b) => a.at.z_mm - b.at.z_mm)) {
    const { name, stop, length_mm, width_mm, height_mm, weight_kg, fragile } = parcel;
    const key = JSON.stringify([name || lineOf(parcel), stop, length_mm, width_mm, height_mm, weight_kg, fragile]);
    const product = products.get(key) ?? { letter: letterOf(products.size), number: products.size + 1, parcels: [] };
    products.set(key, product);
    product.parcels.push(parcel);
    const level = layers.findLastIndex((layer) => layer.some((under) => covers(at, under.at))) + 1;
    layers[level] ??= [];
    layers[level].push({ at, product });
  }
  const patterns = new Map<string, Pattern>();
  for (const [level, cartons] of layers.entries()) {
    const key = cartons
      .map(({ at, product }) => [product.letter, at.x_mm, at.y_mm, at.length_mm, at.width_mm].join())
      .sort()
      .join(" ");
    if (!patterns.get(key)?.layers.push(level + 1)) patterns.set(key, { layers: [level + 1], cartons });
  }
  return { products: [...products.values()], patterns: [...patterns.values()] };
}
