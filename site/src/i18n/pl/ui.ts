import type { Catalogue } from "../catalogue";

export const pager: Catalogue["pager"] = {
  first: "Pierwsza strona",
  last: "Ostatnia strona",
  next: "Następna strona",
  previous: "Poprzednia strona",
  range: (from, to, all) => `${from}–${to} z ${all}`,
};

export const ui: Catalogue["ui"] = {
  cancel: "Anuluj",
  close: "Zamknij",
  failed: (cause) => `Nie udało się: ${cause}`,
  notANumber: "Wpisz liczbę.",
};
