import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const securingStep: Catalogue["securingStep"] = {
  ahead: "Załóż teraz: następny ładunek zamknie tę lukę.",
  before: "Przed następną sztuką",
  beforeDoor: "Przed zamknięciem drzwi",
  done: "Założone",
  more: (count) => `Potem jeszcze ${formatNumber(count)}`,
  picture: "Gdzie założyć mocowanie",
  skip: "Pomiń",
  skipped: "Pominięto. Pytanie wróci przed zamknięciem drzwi.",
  undone: "Cofnięto: to mocowanie jest znów do założenia.",
};
