import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";
import { plural } from "./grammar";

export const moreRoom: Catalogue["moreRoom"] = {
  alternatives: "Um destes, não todos: cada um ocupa o mesmo espaço livre.",
  atLeast: (count, product) => `pelo menos mais ${formatNumber(count)} de ${product}`,
  full: "Não cabe mais nada além deste plano",
  inUnits: (count) => `em ${plural(count, "unidade")}`,
  loadOf: (vehicle) => `A carga de ${vehicle}`,
  more: (count, product) => `mais ${formatNumber(count)} de ${product}`,
  otherProducts: (count) => plural(count, "outro produto", "outros produtos"),
  title: "Espaço para",
  toStop: (stop) => `para ${stop}`,
};
