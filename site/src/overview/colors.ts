import type { Parcel } from "../core";
import { formatNumber, weightInUnits, weightUnit } from "../i18n";
import { type Product, type Products, productName } from "../products";
import type { Figures } from "./figures";
import { goodsIn } from "./packed";
import { roundDown } from "./rounding";
import { text } from "./strings";

export type Coloring = "product" | "stop" | "weight" | "crush";

export interface Swatch {
  color: string;
  /** Printed on the parcels and in the legend, so that colour never stands alone. */
  mark: string;
}

/** One line of a legend. */
export interface Band extends Swatch {
  label: string;
  placements: number[];
  /** Its goods, of which a unit may hold many. */
  count: number;
  /** How many more of them stay behind. */
  left?: number | undefined;
}

// All are light enough for black text, and neighbours differ in lightness as well as in hue.
const stopColors = [
  "#5b9bf0",
  "#f5a65b",
  "#3fb58f",
  "#f7a8c4",
  "#b5c94a",
  "#8fd8f0",
  "#ee7a6a",
  "#d9c49c",
  "#d585d8",
  "#a5e0a8",
];
const lightToHeavy = ["#e6f2fb", "#b3dbf0", "#7cbde8", "#4f97dd", "#2558b0"];
const safeToStrained = ["#dfe8e2", "#8fd0b5", "#e8e07a", "#f29a55", "#c22f2f"];
const noValue = "#b8bec8";
const letters = "ABCDE";

/** Stops are numbered from 1 in delivery order; 0 stands for no stop, and -1 for a cancelled one. */
export function stopSwatch(number: number): Swatch {
  if (number < 0) return { color: noValue, mark: "×" };
  return { color: stopColors[(number - 1) % stopColors.length] ?? noValue, mark: number > 0 ? String(number) : "–" };
}

/** With no stops or one, the stop tells no piece from another. */
export const goesByProduct = (route: readonly string[]): boolean => route.length <= 1;

/** A unit of several products has the swatch of its main one, and a plus. */
export function productSwatch(products: Products, piece: Parcel): Swatch {
  const product = products.of(piece);
  const goods = products.goodsOf(piece);
  const isMixed = goods.length > 1 && goods.some((one) => products.of(one) !== product);
  return isMixed ? { color: product.color, mark: `${product.mark}+` } : product;
}

/** A placement's swatch where nobody chooses the colouring. */
export function swatchAt({ plan, products, parcels, stopNumbers }: Figures, index: number): Swatch {
  const parcel = parcels[index];
  return parcel && goesByProduct(plan.route) ? productSwatch(products, parcel) : stopSwatch(stopNumbers[index] ?? 0);
}

export function bandsOf(figures: Figures, coloring: Coloring): Band[] {
  if (coloring === "product") return productBands(figures);
  if (coloring === "stop") return stopBands(figures);
  const bands = coloring === "weight" ? weightBands(figures) : crushBands(figures);
  for (const band of bands) {
    const ids = band.placements.map((index) => figures.parcels[index]?.id ?? "");
    band.count = goodsIn(figures.units, ids);
  }
  return bands;
}

function stopBands({ stops, parcels, units }: Figures): Band[] {
  return stops
    .filter((stop) => stop.placements.length > 0)
    .map(({ id, number, label, placements }) => {
      const goodsAt = (index: number) => {
        const unit = units.get(parcels[index]?.id ?? "");
        return unit ? (unit.byStop.get(id) ?? unit.goods).length : 1;
      };
      const count = placements.reduce((sum, index) => sum + goodsAt(index), 0);
      return { ...stopSwatch(number), label, placements, count };
    });
}

function productBands({ products, parcels, units, leftBehind }: Figures): Band[] {
  const aboard = new Map<Product, { placements: number[]; count: number }>();
  parcels.forEach((parcel, index) => {
    // A unit that was built short holds less than the list says.
    for (const piece of units.get(parcel.id)?.goods.map((one) => one.parcel) ?? [parcel]) {
      const product = products.of(piece);
      const found = aboard.get(product);
      if (!found) aboard.set(product, { placements: [index], count: 1 });
      else {
        found.count++;
        if (found.placements.at(-1) !== index) found.placements.push(index);
      }
    }
  });
  const left = new Map(products.count(leftBehind.map(({ parcel }) => parcel)));
  return products.all.flatMap((product) => {
    const { color, mark } = product;
    const found = aboard.get(product);
    return found ? [{ color, mark, label: productName(product), left: left.get(product), ...found }] : [];
  });
}

function graded(colors: readonly string[], labels: readonly string[]): Band[] {
  return labels.map((label, i) => ({
    color: colors[i] ?? noValue,
    mark: letters.charAt(i),
    label,
    placements: [],
    count: 0,
  }));
}

function weightBands({ parcels }: Figures): Band[] {
  const weights = parcels.map((parcel) => weightInUnits(parcel.weight_kg ?? 0));
  // Most parcels are light and a few are heavy, so the bounds climb 1, 2, 5, 10 up to the heaviest.
  const bounds = [roundDown(weights.reduce((most, weight) => Math.max(most, weight), 1))];
  while (bounds.length < lightToHeavy.length - 1) bounds.unshift(roundDown((bounds[0] ?? 1) * 0.9));
  const shown = bounds.map((bound) => formatNumber(bound, 2));
  const labels = [undefined, ...shown].map((from, i) => text.weightBand(from, shown[i], weightUnit()));
  const bands = graded(lightToHeavy, labels);
  const unknown: Band = { color: noValue, mark: "?", label: text.noWeight, placements: [], count: 0 };
  weights.forEach((weight, index) => {
    const band = weight > 0 ? bands[bounds.filter((bound) => weight >= bound).length] : unknown;
    band?.placements.push(index);
  });
  return unknown.placements.length > 0 ? [...bands, unknown] : bands;
}

function crushBands({ carriedKG, strengthKG }: Figures): Band[] {
  const bands = graded(safeToStrained, text.crushBands);
  carriedKG.forEach((carried, index) => {
    const quarter = carried > 0 ? Math.min(4, Math.ceil((4 * carried) / (strengthKG[index] ?? 0))) : 0;
    bands[quarter]?.placements.push(index);
  });
  return bands;
}
