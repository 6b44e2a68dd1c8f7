import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";
import { plural } from "./grammar";

export const products: Catalogue["products"] = {
  count: "Volumes",
  hide: (name) => `Ocultar ${name}`,
  left: (count) => `${plural(count, "volume")} fora do veículo`,
  product: "Produto",
  sizes: "Várias medidas",
  unnamed: (ids, more) => `${ids} e mais ${formatNumber(more)}`,
};
