import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";
import { plural } from "./grammar";

export const moreRoom: Catalogue["moreRoom"] = {
  alternatives: "Una de estas opciones, no todas: ocupan el mismo espacio libre.",
  atLeast: (count, product) => `al menos ${formatNumber(count)} más de ${product}`,
  full: "No cabe nada más con este plan",
  inUnits: (count) => `en ${plural(count, "unidad", "unidades")}`,
  loadOf: (vehicle) => `La carga de ${vehicle}`,
  more: (count, product) => `${formatNumber(count)} más de ${product}`,
  otherProducts: (count) => plural(count, "producto más", "productos más"),
  title: "Hay sitio para",
  toStop: (stop) => `para ${stop}`,
};
