import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";
import { plural } from "./grammar";

export const moreRoom: Catalogue["moreRoom"] = {
  alternatives: "L’un ou l’autre, pas tous : chacun prend le même espace libre.",
  atLeast: (count, product) => `au moins ${formatNumber(count)} ${product} de plus`,
  full: "Plus de place avec ce plan",
  inUnits: (count) => `dans ${plural(count, "unité")}`,
  loadOf: (vehicle) => `Le chargement de ${vehicle}`,
  more: (count, product) => `${formatNumber(count)} ${product} de plus`,
  otherProducts: (count) => plural(count, "autre produit", "autres produits"),
  title: "Place pour",
  toStop: (stop) => `pour ${stop}`,
};
