import type { Catalogue } from "../catalogue";
import { formatLength, formatNumber, formatPercent, formatWeight } from "../format";
import { form, plural } from "./grammar";

export const breaches: Catalogue["breaches"] = {
  more: (count) => ` y ${formatNumber(count)} más`,
  other: (rule) => `Incumple la regla «${rule}».`,
  rules: {
    orientation: () => "Giro: no puede ir en esta posición.",
    tipping: (_, kg, most) =>
      `Tumbado: ${most ? `pesa ${formatWeight(kg)} y no se tumba nada de más de ${formatWeight(most)}` : "pesa demasiado para tumbarlo"}.`,
    door: () => "Puerta: en esta posición no pasa por el hueco.",
    payload: (_, kg, most) =>
      `Carga útil: la carga pesaría ${most ? `${formatWeight(kg)} y el límite es ${formatWeight(most)}` : "demasiado"}.`,
    bounds: (_, top, most) =>
      most
        ? `Altura: llega a ${formatLength(top)} y el límite es ${formatLength(most)}.`
        : "Límites: sobresale del espacio de carga.",
    refused: () => "Un bulto de este tamaño no cupo aquí antes.",
    lifting: (_, kg, most) =>
      `Elevación: ${most ? `no se pueden subir ${formatWeight(kg)} a más de ${formatLength(most)}` : "pesa demasiado para subirlo tanto"}.`,
    floor_only: () => "Solo suelo: debe ir en el suelo.",
    pin: () => "Fijado: estorba a un bulto fijado.",
    overlap: (who) => `Solape: choca con ${who || "un elemento fijo o carga que ya iba a bordo"}.`,
    support: (_, held, least) =>
      least && held < least
        ? `Apoyo: apoya el ${formatPercent(held)} de su base y necesita el ${formatPercent(least)}.`
        : "Apoyo: apoya muy poco de su base.",
    vinyl: (who) => `Bolsa: solo pueden ir bolsas sobre ${who || "una bolsa"}.`,
    fragile: (who) => `Frágil: solo pueden ir bultos frágiles sobre ${who || "uno frágil"}.`,
    bearing: (who) => `Peso: ${who ? `demasiado para ${who} o lo que hay debajo` : "lo de debajo no lo aguanta"}.`,
    blocked: (who) => `Bloqueo: este bulto y ${who || "otra carga"} no pueden entrar y salir cada uno en su turno.`,
    path: (who) => `Acceso: ${who ? `este bulto y ${who} se cierran el` : "no hay"} paso desde la puerta.`,
    reach: (who, _, most) =>
      `Alcance: con ${who || "otra carga"}, hay que estirarse ${most ? `más de ${formatLength(most)}` : "demasiado"}.`,
    tolerance: (who) => `Tolerancia: muy justo${who && ` junto a ${who}`} si las medidas varían un poco.`,
    sequence: () => "Orden: va sobre carga que sale antes.",
    unseated: (who) => `Ya nada sostiene ${who}: es lo siguiente que hay que volver a cargar.`,
    settled: (who) => `Revise ${who}: lo que llevaba encima está ahora a otra altura.`,
    undermined: (who) => `Apoyo: queda muy poco debajo de ${who}.`,
    axles: () => "Ejes: se sobrecargaría un eje.",
    consignment: () => "Envío: sus bultos deben viajar juntos.",
  },
};

export const editor: Catalogue["editor"] = {
  bringBack: "Que lo coloque el planificador",
  chooseAnother: "Buscar otro bulto",
  confirmed: "Ese bulto ya está en el vehículo.",
  done: "Hecho",
  edits: {
    fits: "Aquí cabe",
    displaces: "Habría que mover otros",
    breaks: "Aquí no",
    impossible: "Aquí no",
  },
  facts: {
    fits: "Aquí no incumple ninguna regla",
    displaces: "Este sitio es arriesgado",
    breaks: "Este sitio es arriesgado",
    impossible: "No puede estar ahí",
  },
  find: "Buscar un bulto",
  hint: "Toque un bulto y arrástrelo o use los botones. Lo que coloque queda fijado.",
  keys: "Teclas: [ y ] eligen; flechas, Re Pág y Av Pág mueven; R gira, T tumba; Intro coloca, Esc devuelve; P fija; Supr excluye.",
  leaveOut: "Excluir",
  next: "Bulto siguiente",
  notFound: "Ningún bulto que aún se pueda mover tiene eso en su ID o nombre.",
  onTop: (count) =>
    `Se ${form(count, { one: "recolocará", other: "recolocarán" })} ${plural(count, "bulto")} de encima.`,
  outside: (count) => `Fuera del vehículo (${formatNumber(count)})`,
  picker: "Dónde está el bulto",
  pickerHint: "Toque donde está o arrástrelo allí.",
  picture: "El plan. Elija un bulto y arrástrelo o muévalo con las teclas.",
  pin: "Fijar",
  pinned: "Fijado",
  planRest: "Planificar el resto",
  previous: "Bulto anterior",
  pushedOut: (count) => `Así no queda sitio para ${plural(count, "bulto")}. Planifique el resto o deshaga.`,
  putBack: "Devolver",
  putHere: "Poner aquí",
  redo: "Rehacer",
  searching: "Planificando en torno a lo fijado…",
  shown: "Bultos mostrados, en orden de carga",
  steps: {
    in: "Frente",
    out: "Puerta",
    left: "Izquierda",
    right: "Derecha",
    up: "Subir",
    down: "Bajar",
    turn: "Girar",
    tip: "Tumbar",
  },
  tally: (placed, all, pinned) =>
    `Colocados: ${formatNumber(placed)} de ${formatNumber(all)} · Fijados: ${formatNumber(pinned)}`,
  title: "Editar el plan",
  under: (count) =>
    `También se ${form(count, { one: "fijará", other: "fijarán" })} ${plural(count, "bulto")} de debajo.`,
  undo: "Deshacer",
  unpin: "Soltar",
};
