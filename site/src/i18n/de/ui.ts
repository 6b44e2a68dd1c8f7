import type { Catalogue } from "../catalogue";

export const pager: Catalogue["pager"] = {
  first: "Erste Seite",
  last: "Letzte Seite",
  next: "Nächste Seite",
  previous: "Vorige Seite",
  range: (from, to, all) => `${from}–${to} von ${all}`,
};

export const ui: Catalogue["ui"] = {
  cancel: "Abbrechen",
  close: "Schließen",
  failed: (cause) => `Das hat nicht geklappt: ${cause}`,
  notANumber: "Eine Zahl eingeben.",
};
