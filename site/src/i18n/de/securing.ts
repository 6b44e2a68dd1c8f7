import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const securingStep: Catalogue["securingStep"] = {
  ahead: "Jetzt anbringen: Die nächste Ladung versperrt diese Lücke.",
  before: "Vor dem nächsten Packstück",
  beforeDoor: "Vor dem Schließen der Tür",
  done: "Angebracht",
  more: (count) => `Danach noch ${formatNumber(count)}`,
  picture: "Wohin die Sicherung kommt",
  skip: "Überspringen",
  skipped: "Übersprungen. Vor dem Schließen der Tür wird erneut gefragt.",
  undone: "Rückgängig: Diese Sicherung ist wieder offen.",
};
