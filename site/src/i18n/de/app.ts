import type { Catalogue } from "../catalogue";

export const app: Catalogue["app"] = {
  crashed: "Diese Ansicht ist abgestürzt",
  crashedHint: "Alles Bestätigte ist gespeichert. Nach dem Neuladen geht es beim selben Packstück weiter.",
  imperial: "Zoll, lb",
  language: "Sprache",
  languageFailed: (name) =>
    `${name} ist noch nicht auf diesem Tablet gespeichert. Mit dem Netz verbinden und erneut wählen.`,
  loader: "Wer belädt neue Aufträge",
  metric: "cm, kg",
  modelMade: "Alle Sprachen außer Englisch sind KI-Übersetzungen, die kein Übersetzer geprüft hat.",
  opening: "Auftrag wird geöffnet…",
  paperLanguage: "Sprache der Papiere",
  paperLanguageOfScreen: "Wie am Bildschirm",
  person: "Ein Mensch",
  recovered: "Der Browser hat seinen Speicher verloren. Ihre Aufträge wurden aus der Sicherung wiederhergestellt.",
  reload: "Neu laden",
  robotLoads: "Ein Roboter",
  routes: {
    home: "Aufträge",
    setup: "Anlegen",
    fleet: "Flotte",
    overview: "Plan",
    editor: "Plan ändern",
    guide: "Laden",
    reports: "Berichte",
  },
  screens: "Ansichten",
  settings: "Einstellungen",
  theme: "Design",
  themes: { auto: "Automatisch", light: "Hell", dark: "Dunkel" },
  units: "Maßeinheiten",
};
