import type { Catalogue } from "../catalogue";
import { form, pieces, plural } from "./grammar";

export const fleetUnits: Catalogue["fleetUnits"] = {
  goesLoose: (count) =>
    `${plural(count, "Position", "Positionen")} der Liste ${form(count, { one: "fährt", other: "fahren" })} lose`,
  inUnits: (goods, units, loose) =>
    `${pieces(goods)}, gepackt als ${units}${loose > 0 ? `, ${pieces(loose)} lose` : ""}`,
  kinds: {
    pallet: (count) => plural(count, "Palette", "Paletten"),
    cage: (count) => plural(count, "Rollwagen", "Rollwagen"),
    tote: (count) => plural(count, "Behälter", "Behälter"),
  },
  reasons: {
    too_large: "Zu groß für den Ladungsträger",
    too_heavy: "Zu schwer für den Ladungsträger",
    pinned: "Hat einen festen Platz",
    no_room: "Kein Platz für die Behälter",
  },
};
