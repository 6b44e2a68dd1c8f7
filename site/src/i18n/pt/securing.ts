import type { Catalogue } from "../catalogue";

export const securingStep: Catalogue["securingStep"] = {
  ahead: "Coloque agora: a próxima carga fecha este vão.",
  before: "Antes do próximo volume",
  beforeDoor: "Antes de fechar a porta",
  done: "Colocada",
  more: (count) => `Mais ${count} depois desta`,
  picture: "Onde vai a fixação",
  skip: "Pular",
  skipped: "Pulada. Será pedida de novo antes de fechar a porta.",
  undone: "Desfeito: essa fixação voltou a ficar pendente.",
};
