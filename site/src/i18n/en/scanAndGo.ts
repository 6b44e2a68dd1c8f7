import { formatNumber } from "../format";
import { plural } from "./grammar";

export const scanAndGo = {
  added: (id: string) => `Now scan ${id} to get its spot.`,
  close: "The rest is not here",
  closeHint: "They are logged as missing, and the next stop opens.",
  closeQuestion: (count: number) => `Go on without ${plural(count, "parcel")}?`,
  first: "Take first",
  firstHint: "Large or heavy: take these first",
  last: "the last parcel",
  left: (count: number) => `${formatNumber(count)} to scan`,
  loaded: (id: string) => `${id} is already loaded`,
  loadedHint: "Nothing was confirmed.",
  notYet: (stop: string) => `Not yet: ${stop}`,
  notYetBag: "Not yet: bags go in last",
  notYetHint: (id: string, open: string) => `Put ${id} back. Now loading: ${open}.`,
  orScan: "or scan the next parcel",
  plan: { title: "Follow the plan", hint: "The screen names each parcel. This packs the most." },
  prompt: "Scan any parcel",
  repeated: "Same label again",
  repeatedHint: "Nothing was confirmed. If this is another carton, scan it once more.",
  scan: { title: "Scan and go", hint: "Scan any parcel of the open stop. The next scan confirms it." },
  tight:
    "This vehicle is nearly full. Scan and go may leave behind a few parcels in a hundred that the plan would load.",
};
