import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const securingStep: Catalogue["securingStep"] = {
  ahead: "À poser maintenant : la suite du chargement ferme ce vide.",
  before: "Avant le colis suivant",
  beforeDoor: "Avant de fermer la porte",
  done: "C’est posé",
  more: (count) => `Encore ${formatNumber(count)} ensuite`,
  picture: "Où poser l’arrimage",
  skip: "Passer",
  skipped: "Passé. Ce sera redemandé avant de fermer la porte.",
  undone: "Défait : cet arrimage est à refaire.",
};
