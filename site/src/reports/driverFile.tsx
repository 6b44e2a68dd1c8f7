// The round as one HTML file. A phone's preview of an attachment may run no script, so all of it works with none.
import type { VNode } from "preact";
import type { Job, Plan } from "../core";
import { formatTime, language, onPaper } from "../i18n";
import { type Figures, figuresOf } from "../overview";
import { newID, previewRun, type Session } from "../run";
import { driverFileStyle } from "./driverFileStyle";
import { listID, PhoneStop, StopList, stepsMark, tickStyle } from "./PhoneStop";
import { BeforeLeaving, RoundWarnings, roundLine, WayHome } from "./RoundSummary";
import { roundOf } from "./round";
import { paperStyle } from "./roundPaper";
import { drawnOnce, inSlices, type Watch } from "./slices";
import { unloadingSteps } from "./steps";
import { text } from "./strings";
import { TakeOut } from "./Unloading";

/** A run, or a job and its plan, such as a trip of a fleet that has no run yet. */
export type DriverSource = Session | { job: Job; plan: Plan };

type Part = string | VNode | (() => string);

const htmlOf = (part: Part): string =>
  typeof part === "string" ? part : typeof part === "function" ? part() : drawnOnce(part).innerHTML;

/** Makes the driver's file, with its name. */
export async function driverFile(source: DriverSource, watch: Watch = {}): Promise<File> {
  const figures = await figuresFrom(source);
  // Each part becomes bytes at once, since encoding many megabytes in the end would hold the page up.
  const written: Blob[] = [];
  const write = (part: Part) => written.push(new Blob([htmlOf(part)]));
  await inSlices(
    onPaper(() => partsOf(figures)),
    write,
    watch,
  );
  // A share sheet takes the name as it is, and refuses one that looks like a path.
  const name = `${figures.name} ${onPaper(() => text.unloadingList)}`.replace(/[^\p{L}\p{N}]+/gu, " ").trim();
  return new File(written, `${name}.html`, { type: "text/html" });
}

export async function figuresFrom(source: DriverSource): Promise<Figures> {
  if ("plan" in source) return figuresOf(source.job, ...(await previewRun(source.job, source.plan)));
  const state = source.state.peek();
  const overview = await source.overview();
  // A search may have changed the plan meanwhile.
  return state === source.state.peek() ? figuresOf(source.job, state, overview) : figuresFrom(source);
}

/** Users' text passes only through vnodes, which the browser writes out escaped; the strings here are fixed. */
function partsOf(figures: Figures): Part[] {
  const round = roundOf(figures);
  const { visits } = round;
  const id = newID();
  return [
    `<!doctype html><html lang="${language.value}"><head><meta charset="utf-8">`,
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'nonce-${id}'">`,
    `<meta http-equiv="x-dns-prefetch-control" content="off">`,
    `<meta name="viewport" content="width=device-width, initial-scale=1">`,
    // Or an iPhone offers to call a parcel's number.
    `<meta name="format-detection" content="telephone=no">`,
    <title>{`${figures.name} · ${text.unloadingList}`}</title>,
    `<style>${driverFileStyle}${paperStyle}${tickStyle(visits)}</style></head><body><main class="round">`,
    <header>
      <h1>{figures.name}</h1>
      <p class="small">{roundLine(figures)}</p>
      <RoundWarnings figures={figures} />
      <BeforeLeaving {...{ figures, round }} open={false} />
    </header>,
    ...visits.flatMap(({ stop }, at): Part[] => {
      let halves: string[] = [];
      return [
        () => {
          halves = htmlOf(<PhoneStop {...{ figures, visits, at }} />).split(stepsMark);
          return halves[0] ?? "";
        },
        ...unloadingSteps(stop).map((rows) => <TakeOut {...{ figures, stop, rows }} />),
        () => halves[1] ?? "",
      ];
    }),
    <footer id={listID}>
      <StopList visits={visits} />
      <WayHome {...{ figures, round }} />
      <p class="muted small">Stowline · {formatTime(Date.now())}</p>
    </footer>,
    `</main><script nonce="${id}">${keepTicks(id)}</script></body></html>\n`,
  ];
}

/** A phone may reload the file after a call or a drive. Where it can, this keeps the ticks and goes on at the first open stop. */
const keepTicks = (id: string) => `
addEventListener("beforeprint", () => { document.querySelector(".round-before").open = true; });
try {
  const key = "stowline ${id}", ticks = [...document.querySelectorAll("input")], kept = localStorage.getItem(key) || "";
  ticks.forEach((tick, at) => { tick.checked = kept[at] === "1"; });
  addEventListener("change", () => localStorage.setItem(key, ticks.map((tick) => +tick.checked).join("")));
  const next = ticks.find((tick) => !tick.checked);
  if (kept.includes("1") && !location.hash) (next ? next.closest("article") : document.getElementById("${listID}")).scrollIntoView();
} catch {}
`;
