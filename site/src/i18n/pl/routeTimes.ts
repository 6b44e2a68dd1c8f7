import type { Catalogue } from "../catalogue";
import { plural, stopCount, stopsGen } from "./grammar";

export const routeTimes: Catalogue["routeTimes"] = {
  by: (time) => `do ${time}`,
  from: (time) => `od ${time}`,
  lacks: (count) => `Pojazd nie spełnia wymagań ${stopsGen(count)}`,
  late: (count) => `Spóźnienie w ${plural(count, "punkcie", "punktach")}`,
  lateBy: (time) => `${time} spóźnienia`,
  longDay: (time) => `Ta trasa zajmuje ${time}`,
  longDayHint: "To ponad dziesięć godzin. Ustaw pojazdowi godziny zmiany lub wyślij więcej pojazdów.",
  more: (count) => `i jeszcze ${stopCount(count)}`,
  overDuration: (time) => `O ${time} dłużej, niż pojazd może być w trasie`,
  overShift: (time) => `Powrót ${time} po końcu zmiany`,
  span: (leave, back, time) => `Wyjazd ${leave}, powrót ${back} (${time}).`,
  waits: (time) => `czeka ${time}`,
};
