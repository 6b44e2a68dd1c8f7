import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";
import { plural } from "./grammar";

export const scanAndGo: Catalogue["scanAndGo"] = {
  added: (id) => `Jetzt ${id} scannen, um den Platz zu sehen.`,
  close: "Der Rest fehlt",
  closeHint: "Sie werden als fehlend erfasst, und der nächste Stopp beginnt.",
  closeQuestion: (count) => `Ohne ${plural(count, "Paket", "Pakete")} weiter?`,
  first: "Zuerst nehmen",
  firstHint: "Groß oder schwer: diese zuerst",
  last: "das letzte Paket",
  left: (count) => `${formatNumber(count)} zu scannen`,
  loaded: (id) => `${id} ist schon geladen`,
  loadedHint: "Nichts wurde bestätigt.",
  notYet: (stop) => `Noch nicht: ${stop}`,
  notYetBag: "Noch nicht: Beutel zuletzt",
  notYetHint: (id, open) => `${id} zurücklegen. Jetzt dran: ${open}.`,
  orScan: "oder nächstes Paket scannen",
  plan: { title: "Nach Plan", hint: "Der Bildschirm nennt jedes Paket. So passt am meisten." },
  prompt: "Beliebiges Paket scannen",
  repeated: "Dasselbe Etikett",
  repeatedHint: "Nichts wurde bestätigt. Ist es ein anderer Karton, noch einmal scannen.",
  scan: {
    title: "Scannen und laden",
    hint: "Beliebiges Paket des offenen Stopps scannen. Der nächste Scan bestätigt es.",
  },
  tight:
    "Dieses Fahrzeug wird fast voll. Bei „Scannen und laden“ können einige von hundert Paketen zurückbleiben, die nach Plan passen würden.",
};
