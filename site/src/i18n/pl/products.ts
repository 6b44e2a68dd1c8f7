import type { Catalogue } from "../catalogue";
import { pieceCount, plural } from "./grammar";

export const products: Catalogue["products"] = {
  count: "Sztuki",
  hide: (name) => `Ukryj: ${name}`,
  left: (count) => `${pieceCount(count)} poza pojazdem`,
  product: "Produkt",
  sizes: "Różne wymiary",
  unnamed: (ids, more) => `${ids} i ${plural(more, "inna", "inne", "innych")}`,
};
