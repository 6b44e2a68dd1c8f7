import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const stage: Catalogue["stage"] = {
  bodies: { van: "Furgoneta", rigid: "Camión", trailer: "Semirremolque", container: "Contenedor" },
  fill: "Ocupación",
  loadingMetres: "Metros lineales",
  moreLines: (count) => `y ${formatNumber(count)} más`,
  notSaved: "Este navegador no pudo crear la imagen.",
  pause: "Pausa",
  play: "Reproducir el orden de carga",
  savePicture: "Guardar imagen",
  seenFrom: "Vista",
  viewpoints: { corner: "3D", top: "Arriba", side: "Lado", door: "Puerta" },
  weight: "Carga",
};
