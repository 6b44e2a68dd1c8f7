import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const stage: Catalogue["stage"] = {
  bodies: { van: "Furgão", rigid: "Caminhão", trailer: "Carreta", container: "Contêiner" },
  fill: "Ocupação",
  loadingMetres: "Metros lineares",
  moreLines: (count) => `e mais ${formatNumber(count)}`,
  notSaved: "Este navegador não conseguiu gerar a imagem.",
  pause: "Pausar",
  play: "Reproduzir a ordem de carregamento",
  savePicture: "Salvar a imagem",
  seenFrom: "Vista",
  viewpoints: { corner: "3D", top: "Topo", side: "Lado", door: "Porta" },
  weight: "Carga",
};
