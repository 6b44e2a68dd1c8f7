import type { Catalogue } from "../catalogue";
import { plural } from "./grammar";

export const routeTimes: Catalogue["routeTimes"] = {
  by: (time) => `bis ${time}`,
  from: (time) => `ab ${time}`,
  lacks: (count) => `Dem Fahrzeug fehlt die Ausstattung für ${plural(count, "Stopp")}`,
  late: (count) => `Verspätet bei ${plural(count, "Stopp")}`,
  lateBy: (time) => `${time} zu spät`,
  longDay: (time) => `Diese Tour dauert ${time}`,
  longDayHint: "Das sind über zehn Stunden. Eine Schicht festlegen oder mehr Fahrzeuge schicken.",
  more: (count) => `und ${plural(count, "weiterer Stopp", "weitere Stopps")}`,
  overDuration: (time) => `${time} länger unterwegs als erlaubt`,
  overShift: (time) => `Zurück ${time} nach Schichtende`,
  span: (leave, back, time) => `Abfahrt ${leave}, zurück ${back} (${time}).`,
  waits: (time) => `wartet ${time}`,
};
