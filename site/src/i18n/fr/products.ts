import type { Catalogue } from "../catalogue";
import { pieces, plural } from "./grammar";

export const products: Catalogue["products"] = {
  count: "Colis",
  hide: (name) => `Masquer ${name}`,
  left: (count) => pieces(count, "non chargé"),
  product: "Produit",
  sizes: "Dimensions diverses",
  unnamed: (ids, more) => `${ids} et ${plural(more, "autre")}`,
};
