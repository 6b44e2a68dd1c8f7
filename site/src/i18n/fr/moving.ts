import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";
import { plural } from "./grammar";

export const moving: Catalogue["moving"] = {
  bring: "Importer",
  damaged: "Le fichier est tronqué ou corrompu.",
  dismiss: "Compris",
  installFirst: "Ajoutez d’abord Stowline à l’écran d’accueil",
  installFirstHint:
    "Touchez Partager, puis Sur l’écran d’accueil, et travaillez de là. Safari peut effacer les dossiers après une semaine sans usage, et l’application installée ne les voit pas.",
  move: "Passer à une autre application ou adresse",
  moveHint:
    "Un seul fichier contient tous les dossiers, véhicules, réglages et le code d’appairage. Supprimez-le après usage.",
  newer: "Ce fichier vient d’un Stowline plus récent. Mettez celui-ci à jour pour l’ouvrir.",
  otherFile: "Ce fichier n’a pas été créé par « Tout enregistrer ».",
  save: "Tout enregistrer",
  someFailed: (count) => `Impossible d’ouvrir ${plural(count, "dossier")} ; le reste est là.`,
  takeAlong: "Pour emporter vos dossiers et l’appairage, enregistrez tout ici et importez-le là-bas.",
  tooLarge: (mb) => `Le fichier dépasse ${formatNumber(mb)} Mo.`,
  usedBefore: "Déjà utilisé Stowline dans Safari ?",
  usedBeforeHint:
    "Ses dossiers et son appairage y restent. Touchez « Tout enregistrer » dans Safari, puis importez ce fichier ici.",
};
