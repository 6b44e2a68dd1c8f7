import type { Catalogue } from "../catalogue";
import { pieces, plural } from "./grammar";

export const products: Catalogue["products"] = {
  count: "Packstücke",
  hide: (name) => `${name} ausblenden`,
  left: (count) => `${pieces(count)} nicht an Bord`,
  product: "Artikel",
  sizes: "Verschiedene Maße",
  unnamed: (ids, count) => `${ids} und ${plural(count, "weiteres", "weitere")}`,
};
