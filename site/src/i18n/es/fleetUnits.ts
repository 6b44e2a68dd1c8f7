import type { Catalogue } from "../catalogue";
import { form, plural } from "./grammar";

export const fleetUnits: Catalogue["fleetUnits"] = {
  goesLoose: (count) =>
    `${plural(count, "línea")} de la lista ${form(count, { one: "va suelta", other: "van sueltas" })}`,
  inUnits: (goods, units, loose) =>
    `${plural(goods, "bulto")} en ${units}${loose > 0 ? `, ${plural(loose, "bulto suelto", "bultos sueltos")}` : ""}`,
  kinds: {
    pallet: (count) => plural(count, "palé"),
    cage: (count) => plural(count, "jaula"),
    tote: (count) => plural(count, "cubeta"),
  },
  reasons: {
    too_large: "Demasiado grande para su soporte",
    too_heavy: "Demasiado pesado para su soporte",
    pinned: "Tiene un sitio fijo",
    no_room: "No hay sitio para sus cubetas",
  },
};
