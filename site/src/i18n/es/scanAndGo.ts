import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";
import { plural } from "./grammar";

export const scanAndGo: Catalogue["scanAndGo"] = {
  added: (id) => `Ahora escanee ${id} para ver su sitio.`,
  close: "El resto no está",
  closeHint: "Constan como faltantes y se abre la siguiente parada.",
  closeQuestion: (count) => `¿Seguir sin ${plural(count, "paquete")}?`,
  first: "Tomar primero",
  firstHint: "Grandes o pesados: tómelos primero",
  last: "el último paquete",
  left: (count) => `${formatNumber(count)} por escanear`,
  loaded: (id) => `${id} ya está cargado`,
  loadedHint: "No se confirmó nada.",
  notYet: (stop) => `Aún no: ${stop}`,
  notYetBag: "Aún no: las bolsas van al final",
  notYetHint: (id, open) => `Devuelva ${id}. Ahora se carga: ${open}.`,
  orScan: "o escanee el siguiente paquete",
  plan: { title: "Seguir el plan", hint: "La pantalla indica cada paquete. Así cabe más." },
  prompt: "Escanee cualquier paquete",
  repeated: "Etiqueta repetida",
  repeatedHint: "No se confirmó nada. Si es otra caja, escanéela una vez más.",
  scan: {
    title: "Escanear y cargar",
    hint: "Escanee cualquier paquete de la parada abierta. El siguiente escaneo lo confirma.",
  },
  tight:
    "Este vehículo va casi lleno. Escanear y cargar puede dejar en tierra unos pocos paquetes de cada cien que el plan sí cargaría.",
};
