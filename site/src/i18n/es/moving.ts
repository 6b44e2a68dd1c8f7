import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";
import { form, plural } from "./grammar";

export const moving: Catalogue["moving"] = {
  bring: "Importar",
  damaged: "El archivo está incompleto o dañado.",
  dismiss: "Entendido",
  installFirst: "Añada primero Stowline a la pantalla de inicio",
  installFirstHint:
    "Toque Compartir, luego Añadir a pantalla de inicio, y trabaje allí. Safari puede borrar los trabajos tras una semana sin uso, " +
    "y la aplicación instalada no los ve.",
  move: "Pasar a otra aplicación o dirección",
  moveHint:
    "Un archivo guarda todos los trabajos, vehículos, ajustes y el código de vinculación. Elimínelo tras usarlo.",
  newer: "El archivo es de un Stowline más reciente. Actualice este para abrirlo.",
  otherFile: "Este archivo no se creó con Guardar todo.",
  save: "Guardar todo",
  someFailed: (count) =>
    `No se ${form(count, { one: "pudo", other: "pudieron" })} abrir ${plural(count, "trabajo")}; el resto está aquí.`,
  takeAlong: "Para llevarse los trabajos y la vinculación, guarde todo aquí e impórtelo allí.",
  tooLarge: (mb) => `El archivo supera los ${formatNumber(mb)} MB.`,
  usedBefore: "¿Usó antes Stowline en Safari?",
  usedBeforeHint: "Sus trabajos y la vinculación siguen allí. Toque Guardar todo en Safari e importe aquí ese archivo.",
};
