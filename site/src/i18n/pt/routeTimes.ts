import type { Catalogue } from "../catalogue";
import { plural } from "./grammar";

export const routeTimes: Catalogue["routeTimes"] = {
  by: (time) => `até ${time}`,
  from: (time) => `a partir de ${time}`,
  lacks: (count) => `O veículo não tem o que é exigido em ${plural(count, "parada")}`,
  late: (count) => `Atraso em ${plural(count, "parada")}`,
  lateBy: (time) => `${time} de atraso`,
  longDay: (time) => `Esta rota leva ${time}`,
  longDayHint: "São mais de dez horas. Defina um turno para o veículo ou envie mais veículos.",
  more: (count) => `e mais ${plural(count, "parada")}`,
  overDuration: (time) => `${time} além do permitido ao veículo`,
  overShift: (time) => `Retorno ${time} após o fim do turno`,
  span: (leave, back, time) => `Saída ${leave}, retorno ${back} (${time}).`,
  waits: (time) => `espera ${time}`,
};
