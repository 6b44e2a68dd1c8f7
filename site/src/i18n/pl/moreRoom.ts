import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";
import { plural } from "./grammar";

export const moreRoom: Catalogue["moreRoom"] = {
  alternatives: "Jedno z tych, nie wszystkie: każde zajmuje to samo wolne miejsce.",
  atLeast: (count, product) => `jeszcze co najmniej ${formatNumber(count)} × ${product}`,
  full: "Przy tym planie nie ma miejsca na więcej",
  inUnits: (count) => `w ${plural(count, "jednostce", "jednostkach")}`,
  loadOf: (vehicle) => `Ładunek: ${vehicle}`,
  more: (count, product) => `jeszcze ${formatNumber(count)} × ${product}`,
  otherProducts: (count) => plural(count, "inny produkt", "inne produkty", "innych produktów"),
  title: "Zmieści się",
  toStop: (stop) => `do punktu ${stop}`,
};
