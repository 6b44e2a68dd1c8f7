import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";
import { plural } from "./grammar";

export const moving: Catalogue["moving"] = {
  bring: "Einlesen",
  damaged: "Die Datei ist unvollständig oder beschädigt.",
  dismiss: "Verstanden",
  installFirst: "Stowline zuerst zum Home-Bildschirm hinzufügen",
  installFirstHint:
    "Auf „Teilen“, dann „Zum Home-Bildschirm“ tippen und dort arbeiten. Safari kann Aufträge nach einer Woche ohne Nutzung löschen, und die installierte App sieht sie nicht.",
  move: "Zu anderer App oder Adresse umziehen",
  moveHint: "Eine Datei enthält alle Aufträge, Fahrzeuge, Einstellungen und den Kopplungscode. Nach Gebrauch löschen.",
  newer: "Die Datei stammt aus einem neueren Stowline. Zum Öffnen die App aktualisieren.",
  otherFile: "Diese Datei wurde nicht mit „Alles speichern“ erstellt.",
  save: "Alles speichern",
  someFailed: (count) => `${plural(count, "Auftrag ließ", "Aufträge ließen")} sich nicht öffnen; der Rest ist da.`,
  takeAlong: "Um Aufträge und Kopplung mitzunehmen, hier alles speichern und dort einlesen.",
  tooLarge: (mb) => `Die Datei ist größer als ${formatNumber(mb)} MB.`,
  usedBefore: "Stowline schon in Safari genutzt?",
  usedBeforeHint:
    "Aufträge und Kopplung bleiben dort. In Safari auf „Alles speichern“ tippen und die Datei hier einlesen.",
};
