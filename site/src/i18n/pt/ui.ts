import type { Catalogue } from "../catalogue";

export const pager: Catalogue["pager"] = {
  first: "Primeira página",
  last: "Última página",
  next: "Próxima página",
  previous: "Página anterior",
  range: (from, to, all) => `${from}–${to} de ${all}`,
};

export const ui: Catalogue["ui"] = {
  cancel: "Cancelar",
  close: "Fechar",
  failed: (cause) => `Não deu certo: ${cause}`,
  notANumber: "Digite um número.",
};
