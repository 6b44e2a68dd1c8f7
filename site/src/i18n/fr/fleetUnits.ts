import type { Catalogue } from "../catalogue";
import { pieces, plural } from "./grammar";

export const fleetUnits: Catalogue["fleetUnits"] = {
  goesLoose: (count) => `${plural(count, "ligne de la liste part", "lignes de la liste partent")} en vrac`,
  inUnits: (goods, units, loose) => `${pieces(goods)} dans ${units}${loose > 0 ? `, ${pieces(loose)} en vrac` : ""}`,
  kinds: {
    pallet: (count) => plural(count, "palette"),
    cage: (count) => plural(count, "roll"),
    tote: (count) => plural(count, "bac"),
  },
  reasons: {
    too_large: "Trop grand pour son support",
    too_heavy: "Trop lourd pour son support",
    pinned: "A une place fixe",
    no_room: "Pas de place pour ses bacs",
  },
};
