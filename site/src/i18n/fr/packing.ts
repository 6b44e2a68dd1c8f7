import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";
import { pieces, plural } from "./grammar";

export const packing: Catalogue["packing"] = {
  batch: (product, count) => `${product} : ${pieces(count)}`,
  block: (across, high, deep, count) =>
    `${formatNumber(across)} en largeur, ${formatNumber(high)} en hauteur, ${formatNumber(deep)} en profondeur : ${plural(count, "carton")}`,
  blockPlace: (front, left, up) =>
    `Commence à ${front} de la paroi avant, ${left} de la paroi gauche et ${up} de haut.`,
  blocksHint: "Les blocs voisins d’un même produit se montent ensemble, un mur à la fois.",
  carriers: "Palettes, rolls et bacs vides",
  columns: {
    vehicle: "Véhicule",
    product: "Produit",
    code: "Code",
    order: "Commande",
    count: "Cartons",
    weight: "Poids",
    volume: "Volume",
    metres: "Mètres linéaires",
  },
  eachLies: (across, high, deep) => `Chacun fait ${across} de large, ${high} de haut et ${deep} de profondeur.`,
  fleetPrint: { title: "Imprimer les listes de colisage", hint: "Quelle marchandise est dans quel véhicule." },
  fleetSheets: { title: "Imprimer les plans de chargement", hint: "Comment charger chaque véhicule, étape par étape." },
  fleetWorkbook: { title: "Listes de colisage en XLSX", hint: "Une feuille par véhicule, et une pour l’ensemble." },
  layoutHint:
    "Les produits alternent : chargez mur par mur depuis l’avant, chacun à partir du plancher. Chaque partie indique où se trouve un produit.",
  metresHint: "La longueur de plancher occupée est répartie selon la surface au sol de chaque produit.",
  rest: (count) => `${pieces(count)} de plus en complément, comme sur les images`,
  save: "Enregistrer en XLSX",
  seal: (number) => `Scellé ${number}`,
  staysBehind: "Reste à quai",
  title: "Liste de colisage",
  total: "Total",
};
