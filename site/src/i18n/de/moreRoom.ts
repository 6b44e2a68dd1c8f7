import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";
import { plural } from "./grammar";

export const moreRoom: Catalogue["moreRoom"] = {
  alternatives: "Eins davon, nicht alle: Jedes belegt denselben freien Platz.",
  atLeast: (count, product) => `mindestens noch ${formatNumber(count)} × ${product}`,
  full: "Neben diesem Plan ist kein Platz mehr",
  inUnits: (count) => `in ${plural(count, "Einheit", "Einheiten")}`,
  loadOf: (vehicle) => `Die Ladung von ${vehicle}`,
  more: (count, product) => `noch ${formatNumber(count)} × ${product}`,
  otherProducts: (count) => plural(count, "weiterer Artikel", "weitere Artikel"),
  title: "Platz für",
  toStop: (stop) => `für ${stop}`,
};
