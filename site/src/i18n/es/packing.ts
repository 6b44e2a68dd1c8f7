import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";
import { plural } from "./grammar";

export const packing: Catalogue["packing"] = {
  batch: (product, count) => `${product}: ${plural(count, "bulto")}`,
  block: (across, high, deep, count) =>
    `${formatNumber(across)} de ancho, ${formatNumber(high)} de alto, ${formatNumber(deep)} de fondo: ${plural(count, "caja")}`,
  blockPlace: (front, left, up) =>
    `Empieza a ${front} de la pared frontal, a ${left} de la pared izquierda y a ${up} de altura.`,
  blocksHint: "Los bloques contiguos de un producto se levantan juntos, muro a muro.",
  carriers: "Palés, jaulas y cubetas vacíos",
  columns: {
    vehicle: "Vehículo",
    product: "Producto",
    code: "Código",
    order: "Pedido",
    count: "Cajas",
    weight: "Peso",
    volume: "Volumen",
    metres: "Metros lineales",
  },
  eachLies: (across, high, deep) => `Cada una mide ${across} de ancho, ${high} de alto y ${deep} de fondo.`,
  fleetPrint: { title: "Imprimir listas de empaque", hint: "Qué mercancía va en cada vehículo." },
  fleetSheets: { title: "Imprimir las hojas de carga", hint: "Cómo se carga cada vehículo, paso a paso." },
  fleetWorkbook: { title: "Listas de empaque en XLSX", hint: "Una hoja por vehículo y otra con todos." },
  layoutHint:
    "Los productos se alternan: cargue pared por pared desde el frente, cada una desde el suelo. Cada apartado indica dónde va un producto.",
  metresHint: "La longitud de suelo que ocupa la carga se reparte según la superficie que cubre cada producto.",
  rest: (count) => `${plural(count, "bulto más", "bultos más")} para completar, como en las imágenes`,
  save: "Guardar como XLSX",
  seal: (number) => `Precinto ${number}`,
  staysBehind: "Queda en tierra",
  title: "Lista de empaque",
  total: "Total",
};
