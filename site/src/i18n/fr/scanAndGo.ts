import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";
import { pieces } from "./grammar";

export const scanAndGo: Catalogue["scanAndGo"] = {
  added: (id) => `Scannez maintenant ${id} pour avoir sa place.`,
  close: "Le reste n’est pas là",
  closeHint: "Ils sont notés manquants, et l’arrêt suivant s’ouvre.",
  closeQuestion: (count) => `Continuer sans ${pieces(count)} ?`,
  first: "En premier",
  firstHint: "Grands ou lourds : prenez-les d’abord",
  last: "le dernier colis",
  left: (count) => `${formatNumber(count)} à scanner`,
  loaded: (id) => `${id} est déjà chargé`,
  loadedHint: "Rien n’a été validé.",
  notYet: (stop) => `Pas encore : ${stop}`,
  notYetBag: "Pas encore : les sachets en dernier",
  notYetHint: (id, open) => `Reposez ${id}. En cours : ${open}.`,
  orScan: "ou scannez le colis suivant",
  plan: { title: "Suivre le plan", hint: "L’écran désigne chaque colis. C’est ce qui charge le plus." },
  prompt: "Scannez un colis",
  repeated: "Même étiquette",
  repeatedHint: "Rien n’a été validé. Si c’est un autre carton, scannez-le encore une fois.",
  scan: { title: "Scan au fil de l’eau", hint: "Scannez un colis de l’arrêt en cours. Le scan suivant le valide." },
  tight:
    "Ce véhicule est presque plein. Le scan au fil de l’eau peut laisser à quai quelques colis sur cent que le plan chargerait.",
};
