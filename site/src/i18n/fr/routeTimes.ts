import type { Catalogue } from "../catalogue";
import { plural } from "./grammar";

export const routeTimes: Catalogue["routeTimes"] = {
  by: (time) => `avant ${time}`,
  from: (time) => `dès ${time}`,
  lacks: (count) => `Le véhicule n’a pas l’équipement requis à ${plural(count, "arrêt")}`,
  late: (count) => `En retard à ${plural(count, "arrêt")}`,
  lateBy: (time) => `${time} de retard`,
  longDay: (time) => `Cette tournée dure ${time}`,
  longDayHint: "C’est plus de dix heures. Donnez un horaire de service au véhicule, ou envoyez plus de véhicules.",
  more: (count) => `et ${plural(count, "autre arrêt", "autres arrêts")}`,
  overDuration: (time) => `${time} de plus que la durée de sortie permise`,
  overShift: (time) => `Retour ${time} après la fin du service`,
  span: (leave, back, time) => `Départ ${leave}, retour ${back} (${time}).`,
  waits: (time) => `attente ${time}`,
};
