import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const stage: Catalogue["stage"] = {
  bodies: { van: "Bus", rigid: "Ciężarówka", trailer: "Naczepa", container: "Kontener" },
  fill: "Wypełnienie",
  loadingMetres: "Metry ładowne",
  moreLines: (count) => `i jeszcze ${formatNumber(count)}`,
  notSaved: "Przeglądarka nie mogła utworzyć obrazu.",
  pause: "Pauza",
  play: "Odtwórz kolejność załadunku",
  savePicture: "Zapisz obraz",
  seenFrom: "Widok",
  viewpoints: { corner: "3D", top: "Góra", side: "Bok", door: "Drzwi" },
  weight: "Ładunek",
};
