import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";
import { form, piecesDative, plural } from "./grammar";

export const home: Catalogue["home"] = {
  blank: { title: "Neuer Auftrag", hint: "Im Büro: Lkw oder Container wählen und Ware erfassen." },
  cartons: { title: "Beispiel: Kartons auf Paletten", hint: "Eine Lebensmitteltour, auf Europaletten gestapelt." },
  depot: { title: "Beispiel: Depot", hint: "1.100 Pakete, auf mehrere Fahrzeuge verteilt." },
  draft: "Ein Auftrag wird gerade angelegt",
  export: (name) => `${name} als Datei speichern`,
  fleet: { title: "Tag planen", hint: "In der Dispo: Bestellungen auf Fahrzeuge und Touren verteilen." },
  fleetList: "Die Bestellungen des Tages einlesen, mit einem Stopp je Zeile. Danach wählen Sie die Fahrzeuge.",
  goOn: "Weiter",
  loaded: (loaded, count) => `${formatNumber(loaded)} von ${piecesDative(count)} geladen`,
  open: "Öffnen",
  pallets: { title: "Beispiel: Paletten", hint: "Paletten und Fässer für einen 18-Tonner, im Rahmen der Achslasten." },
  past: "Frühere Aufträge",
  pitch: "Stowline findet für jedes Packstück den Platz im Lkw oder Container und führt durch die Beladung.",
  planning: "Planung läuft…",
  remove: (name) => `${name} löschen`,
  removeBody: "Plan und Bestätigungen werden endgültig von diesem Tablet gelöscht.",
  removeConfirm: "Löschen",
  removeUnsent: (count) =>
    `${plural(count, "Meldung", "Meldungen")} dazu ${form(count, { one: "hat", other: "haben" })} den Roboter noch nicht erreicht.`,
  robot: { title: "Mit Roboter verbinden", hint: "An der Rampe: seinen Auftrag und Lkw-Scan übernehmen." },
  sample: { title: "Beispiel testen", hint: "300 Pakete in einem teilbeladenen Lkw." },
  statuses: { planned: "Geplant", loading: "Wird beladen", finished: "Fertig" },
  title: "Planen und laden",
  unfinished: "Offene Aufträge",
  unnamed: "Auftrag ohne Namen",
  unreadable: "Die gespeicherten Aufträge sind nicht lesbar",
};
