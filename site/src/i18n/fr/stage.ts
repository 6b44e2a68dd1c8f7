import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const stage: Catalogue["stage"] = {
  bodies: { van: "Fourgon", rigid: "Porteur", trailer: "Semi-remorque", container: "Conteneur" },
  fill: "Remplissage",
  loadingMetres: "Mètres linéaires",
  moreLines: (count) => `et ${formatNumber(count)} de plus`,
  notSaved: "Ce navigateur n’a pas pu créer l’image.",
  pause: "Pause",
  play: "Animer l’ordre de chargement",
  savePicture: "Enregistrer l’image",
  seenFrom: "Point de vue",
  viewpoints: { corner: "3D", top: "Dessus", side: "Côté", door: "Porte" },
  weight: "Marchandise",
};
