import { formatNumber } from "../format";
import { plural } from "./grammar";

export const moreRoom = {
  alternatives: "One of these, not all: each takes the same free space.",
  atLeast: (count: number, product: string) => `at least ${formatNumber(count)} more ${product}`,
  full: "No room for more beside this plan",
  inUnits: (count: number) => `in ${plural(count, "unit")}`,
  loadOf: (vehicle: string) => `The load of ${vehicle}`,
  more: (count: number, product: string) => `${formatNumber(count)} more ${product}`,
  otherProducts: (count: number) => plural(count, "other product"),
  title: "Room for",
  toStop: (stop: string) => `for ${stop}`,
};
