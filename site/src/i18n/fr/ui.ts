import type { Catalogue } from "../catalogue";

export const pager: Catalogue["pager"] = {
  first: "Première page",
  last: "Dernière page",
  next: "Page suivante",
  previous: "Page précédente",
  range: (from, to, all) => `${from}–${to} sur ${all}`,
};

export const ui: Catalogue["ui"] = {
  cancel: "Annuler",
  close: "Fermer",
  failed: (cause) => `Cela n’a pas fonctionné : ${cause}`,
  notANumber: "Saisissez un nombre.",
};
