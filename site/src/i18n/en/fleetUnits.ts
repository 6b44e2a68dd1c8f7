import { plural } from "./grammar";

export const fleetUnits = {
  goesLoose: (count: number) => `${plural(count, "line")} of the list ${count === 1 ? "goes" : "go"} loose`,
  inUnits: (goods: number, units: string, loose: number) =>
    `${plural(goods, "piece")} in ${units}${loose > 0 ? `, ${plural(loose, "piece")} loose` : ""}`,
  kinds: {
    pallet: (count: number) => plural(count, "pallet"),
    cage: (count: number) => plural(count, "cage"),
    tote: (count: number) => plural(count, "tote"),
  },
  reasons: {
    too_large: "Too large for its carrier",
    too_heavy: "Too heavy for its carrier",
    pinned: "Has a fixed place",
    no_room: "No room for its totes",
  },
};
