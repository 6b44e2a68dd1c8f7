import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";
import { pieces, plural } from "./grammar";

export const packing: Catalogue["packing"] = {
  batch: (product, count) => `${product}: ${pieces(count)}`,
  block: (across, high, deep, count) =>
    `${formatNumber(across)} breit, ${formatNumber(high)} hoch, ${formatNumber(deep)} tief: ${plural(count, "Karton", "Kartons")}`,
  blockPlace: (front, left, up) => `Beginnt ${front} von der Stirnwand, ${left} von der linken Wand und in ${up} Höhe.`,
  blocksHint: "Nebeneinanderstehende Blöcke eines Artikels werden zusammen aufgebaut, Wand für Wand.",
  carriers: "Leere Paletten, Rollwagen und Behälter",
  columns: {
    vehicle: "Fahrzeug",
    product: "Artikel",
    code: "Code",
    order: "Bestellung",
    count: "Kartons",
    weight: "Gewicht",
    volume: "Volumen",
    metres: "Lademeter",
  },
  eachLies: (across, high, deep) => `Je ${across} breit, ${high} hoch und ${deep} tief.`,
  fleetPrint: { title: "Packlisten drucken", hint: "Welche Ware in welchem Fahrzeug ist." },
  fleetSheets: { title: "Ladepläne drucken", hint: "Wie jedes Fahrzeug beladen wird, Schritt für Schritt." },
  fleetWorkbook: { title: "Packlisten als XLSX", hint: "Ein Blatt je Fahrzeug und eins für alle." },
  layoutHint:
    "Die Produkte wechseln sich ab. Daher Wand für Wand von vorn aufbauen, jeweils vom Boden aus. Jeder Abschnitt zeigt, wo ein Produkt liegt.",
  metresHint: "Die belegte Bodenlänge wird nach der Stellfläche jedes Produkts aufgeteilt.",
  rest: (count) => `Noch ${pieces(count)} zum Auffüllen, wie in den Bildern`,
  save: "Als XLSX speichern",
  seal: (number) => `Plombe ${number}`,
  staysBehind: "Bleibt zurück",
  title: "Packliste",
  total: "Summe",
};
