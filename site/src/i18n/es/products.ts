import type { Catalogue } from "../catalogue";
import { plural } from "./grammar";

export const products: Catalogue["products"] = {
  count: "Bultos",
  hide: (name) => `Ocultar ${name}`,
  left: (count) => `${plural(count, "bulto")} sin cargar`,
  product: "Producto",
  sizes: "Varias medidas",
  unnamed: (ids, more) => `${ids} y ${plural(more, "más", "más")}`,
};
