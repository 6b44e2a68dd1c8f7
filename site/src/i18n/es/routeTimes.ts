import type { Catalogue } from "../catalogue";
import { plural } from "./grammar";

export const routeTimes: Catalogue["routeTimes"] = {
  by: (time) => `hasta ${time}`,
  from: (time) => `desde ${time}`,
  lacks: (count) => `El vehículo no tiene lo requerido en ${plural(count, "parada")}`,
  late: (count) => `Retraso en ${plural(count, "parada")}`,
  lateBy: (time) => `${time} de retraso`,
  longDay: (time) => `Esta ruta dura ${time}`,
  longDayHint: "Son más de diez horas. Asigne un turno al vehículo o envíe más vehículos.",
  more: (count) => `y ${plural(count, "parada más", "paradas más")}`,
  overDuration: (time) => `${time} más de lo que el vehículo puede estar en ruta`,
  overShift: (time) => `Regreso ${time} después del fin del turno`,
  span: (leave, back, time) => `Salida ${leave}, regreso ${back} (${time}).`,
  waits: (time) => `espera ${time}`,
};
