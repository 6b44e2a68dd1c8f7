import type { Catalogue } from "../catalogue";

export const pager: Catalogue["pager"] = {
  first: "Primera página",
  last: "Última página",
  next: "Página siguiente",
  previous: "Página anterior",
  range: (from, to, all) => `${from}–${to} de ${all}`,
};

export const ui: Catalogue["ui"] = {
  cancel: "Cancelar",
  close: "Cerrar",
  failed: (cause) => `No funcionó: ${cause}`,
  notANumber: "Escriba un número.",
};
