import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";
import { pieceCount, plural } from "./grammar";

export const packing: Catalogue["packing"] = {
  batch: (product, count) => `${product}: ${pieceCount(count)}`,
  block: (across, high, deep, count) =>
    `${formatNumber(across)} wszerz, ${formatNumber(high)} wzwyż, ${formatNumber(deep)} w głąb: ${plural(count, "karton", "kartony", "kartonów")}`,
  blockPlace: (front, left, up) =>
    `Zaczyna się ${front} od przedniej ściany, ${left} od lewej ściany, na wysokości ${up}.`,
  blocksHint: "Stojące obok siebie bloki jednego produktu układa się razem, ściana po ścianie.",
  carriers: "Puste palety, rolkontenery i pojemniki",
  columns: {
    vehicle: "Pojazd",
    product: "Produkt",
    code: "Kod",
    order: "Zamówienie",
    count: "Kartony",
    weight: "Waga",
    volume: "Objętość",
    metres: "Metry ładowne",
  },
  eachLies: (across, high, deep) => `Każdy ma ${across} szerokości, ${high} wysokości i ${deep} głębokości.`,
  fleetPrint: { title: "Drukuj listy pakowe", hint: "Który towar jest w którym pojeździe." },
  fleetSheets: { title: "Drukuj karty załadunku", hint: "Jak załadować każdy pojazd, krok po kroku." },
  fleetWorkbook: { title: "Listy pakowe jako XLSX", hint: "Arkusz dla każdego pojazdu i jeden zbiorczy." },
  layoutHint:
    "Produkty się przeplatają, więc układaj ściana po ścianie od przodu, każdą od podłogi. Każda część poniżej pokazuje, gdzie leży jeden produkt.",
  metresHint: "Długość podłogi zajętą przez ładunek dzieli się według powierzchni, którą zajmuje każdy produkt.",
  rest: (count) => `Jeszcze ${pieceCount(count)} na dopełnienie, jak na rysunkach`,
  save: "Zapisz jako XLSX",
  seal: (number) => `Plomba ${number}`,
  staysBehind: "Nie jedzie",
  title: "Lista pakowa",
  total: "Razem",
};
