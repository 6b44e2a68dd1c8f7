import type { Catalogue } from "../catalogue";
import { form, plural } from "./grammar";

export const fleetUnits: Catalogue["fleetUnits"] = {
  goesLoose: (count) => `${plural(count, "linha")} da lista ${form(count, { one: "vai solta", other: "vão soltas" })}`,
  inUnits: (goods, units, loose) =>
    `${plural(goods, "volume")} em ${units}${loose > 0 ? `, ${plural(loose, "volume solto", "volumes soltos")}` : ""}`,
  kinds: {
    pallet: (count) => plural(count, "palete"),
    cage: (count) => plural(count, "gaiola"),
    tote: (count) => plural(count, "caixa plástica", "caixas plásticas"),
  },
  reasons: {
    too_large: "Grande demais para o unitizador",
    too_heavy: "Pesado demais para o unitizador",
    pinned: "Tem lugar fixo",
    no_room: "Sem espaço para as caixas plásticas",
  },
};
