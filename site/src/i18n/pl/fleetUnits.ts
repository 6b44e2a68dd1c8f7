import type { Catalogue } from "../catalogue";
import { pieceCount, plural } from "./grammar";

export const fleetUnits: Catalogue["fleetUnits"] = {
  goesLoose: (count) => `${plural(count, "pozycja listy jedzie", "pozycje listy jadą", "pozycji listy jedzie")} luzem`,
  inUnits: (goods, units, loose) =>
    `${pieceCount(goods)} w jednostkach (${units})${loose > 0 ? `, ${pieceCount(loose)} luzem` : ""}`,
  kinds: {
    pallet: (count) => plural(count, "paleta", "palety", "palet"),
    cage: (count) => plural(count, "rolkontener", "rolkontenery", "rolkontenerów"),
    tote: (count) => plural(count, "pojemnik", "pojemniki", "pojemników"),
  },
  reasons: {
    too_large: "Za duża na swój nośnik",
    too_heavy: "Za ciężka na swój nośnik",
    pinned: "Ma stałe miejsce",
    no_room: "Brak miejsca na jej pojemniki",
  },
};
