import { formatNumber } from "../format";
import { plural } from "./grammar";

export const packing = {
  batch: (product: string, count: number) => `${product}: ${plural(count, "piece")}`,
  block: (across: number, high: number, deep: number, count: number) =>
    `${formatNumber(across)} across, ${formatNumber(high)} high, ${formatNumber(deep)} deep: ${plural(count, "carton")}`,
  blockPlace: (front: string, left: string, up: string) =>
    `Starts ${front} from the front wall, ${left} from the left wall and ${up} up.`,
  blocksHint: "Blocks of one product that stand side by side go up together, one wall at a time.",
  carriers: "Empty pallets, cages and totes",
  columns: {
    vehicle: "Vehicle",
    product: "Product",
    code: "Code",
    order: "Order",
    count: "Cartons",
    weight: "Weight",
    volume: "Volume",
    metres: "Loading metres",
  },
  eachLies: (across: string, high: string, deep: string) => `Each is ${across} wide, ${high} high and ${deep} deep.`,
  fleetPrint: { title: "Print the packing lists", hint: "Which goods are in which vehicle." },
  fleetSheets: { title: "Print the load sheets", hint: "How each vehicle is loaded, step by step." },
  fleetWorkbook: { title: "Packing lists as XLSX", hint: "A sheet for each vehicle, and one of them all." },
  layoutHint:
    "The products alternate, so build wall by wall from the front, each from the floor up. Each part below tells where one product lies.",
  metresHint: "The length of floor that the load takes is shared out by the floor that each product covers.",
  rest: (count: number) => `${plural(count, "more piece")} to fill up, as in the pictures`,
  save: "Save as XLSX",
  seal: (number: string) => `Seal ${number}`,
  staysBehind: "Stays behind",
  title: "Packing list",
  total: "Total",
};
