import type { Catalogue } from "../catalogue";

export const securingStep: Catalogue["securingStep"] = {
  ahead: "Póngala ahora: la siguiente carga cierra este hueco.",
  before: "Antes del siguiente bulto",
  beforeDoor: "Antes de cerrar la puerta",
  done: "Ya está",
  more: (count) => `${count} más después de esta`,
  picture: "Dónde va la sujeción",
  skip: "Omitir",
  skipped: "Omitida. Se le preguntará de nuevo antes de cerrar la puerta.",
  undone: "Deshecho: esa sujeción vuelve a estar pendiente.",
};
