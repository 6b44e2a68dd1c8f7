import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const stage: Catalogue["stage"] = {
  bodies: { van: "Transporter", rigid: "Lkw", trailer: "Sattelzug", container: "Container" },
  fill: "Füllgrad",
  loadingMetres: "Lademeter",
  moreLines: (count) => `und ${formatNumber(count)} mehr`,
  notSaved: "Dieser Browser konnte das Bild nicht erstellen.",
  pause: "Pause",
  play: "Ladereihenfolge abspielen",
  savePicture: "Bild speichern",
  seenFrom: "Ansicht",
  viewpoints: { corner: "3D", top: "Oben", side: "Seite", door: "Tür" },
  weight: "Ladung",
};
