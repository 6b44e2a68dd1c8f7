import { plural } from "./grammar";

export const products = {
  count: "Pieces",
  hide: (name: string) => `Hide ${name}`,
  left: (count: number) => `${plural(count, "piece")} not aboard`,
  product: "Product",
  sizes: "Various sizes",
  unnamed: (ids: string, more: number) => `${ids} and ${plural(more, "other")}`,
};
