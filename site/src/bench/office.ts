import { createRun } from "../run";
import { fetchJob, pause } from "./measure";
import { until } from "./runs";

/** Leaves a planned run open for the app to resume, and returns how many parcels it places. */
export async function leaveOpen(): Promise<number> {
  const run = await createRun(await fetchJob());
  while (run.planning.value.running) await pause(100);
  await run.close();
  return run.state.value.rest.length;
}

const find = (selector: string) => document.querySelector<HTMLElement>(selector);

async function press(label: string): Promise<void> {
  const control = () =>
    [...document.querySelectorAll<HTMLElement>("button:enabled, label")].findLast(
      ({ ariaLabel, textContent }) => (ariaLabel ?? textContent) === label,
    );
  await until(() => !!control());
  control()?.click();
}

// The parts of a screen are drawn one after another, and this is ample for all of them.
const settleMS = 2500;
// A step that waits for a renamed button would wait for ever.
const stuckMS = 40_000;

/** In the app's own page: the longest task of each step, in milliseconds. A browser reports none under 50. */
export async function longestTasks(): Promise<[step: string, ms: number][]> {
  let [longest, printed] = [0, false];
  new PerformanceObserver((tasks) => {
    for (const { duration } of tasks.getEntries()) longest = Math.max(longest, duration);
  }).observe({ type: "longtask", buffered: true });
  // Files are made, but not saved.
  HTMLAnchorElement.prototype.click = () => undefined;
  window.print = () => {
    printed = true;
  };
  const steps: Record<string, () => Promise<void>> = {
    "Start the app on the overview": () => until(() => !!find(".overview-method")),
    "Colour and step through the load": async () => {
      for (const label of ["Weight", "Crush", "One piece fewer"]) await press(label).then(() => pause(500));
    },
    "Follow a search": () => press("Search longer").then(() => pause(4 * settleMS).then(() => press("Stop"))),
    "Load sheet": () => press("Reports").then(() => until(() => !!find(".reports-step"))),
    "Prepare the sheet for printing": async () => {
      await press("Print");
      while (!printed) await pause(100);
      dispatchEvent(new Event("afterprint"));
    },
    "For the driver": () => press("For the driver").then(() => press("Next stop")),
    "Make the driver's file": () => press("Send to the driver").then(() => until(() => !!find("dialog .reports-id"))),
    "Save the plan as CSV and JSON": async () => {
      await press("Close").then(() => press("Files"));
      await until(() => !!find(".reports-files"));
      for (const file of [...document.querySelectorAll<HTMLElement>(".reports-files button")].slice(0, 2)) {
        file.click();
        await pause(settleMS);
      }
    },
    "Back to the overview": () => press("Plan"),
  };
  const found: [string, number][] = [];
  for (const [step, take] of Object.entries(steps)) {
    await Promise.race([take(), pause(stuckMS).then(() => Promise.reject(new Error(`stuck at: ${step}`)))]);
    await pause(settleMS);
    found.push([step, longest]);
    longest = 0;
  }
  return found;
}

/** In the app's editor: times each move of a drag until the new spot and its verdict are in the page, and are drawn. */
export async function dragInEditor(moves: number): Promise<{ inPage: number[]; drawn: number[] }> {
  await until(() => !!find(".editor-overlay"));
  document.body.dispatchEvent(new KeyboardEvent("keydown", { code: "BracketLeft", bubbles: true }));
  await until(() => !!find(".editor-held"));
  await pause(settleMS);
  const [held, stage] = [find(".editor-held"), find(".editor-overlay")?.getBoundingClientRect()];
  if (!held || !stage) throw new Error("the editor has no parcel in hand");
  const send = (type: string, clientX: number, clientY: number) =>
    held.dispatchEvent(new PointerEvent(type, { pointerId: 1, clientX, clientY, bubbles: true }));
  const grip = held.getBoundingClientRect();
  send("pointerdown", grip.x + grip.width / 2, grip.bottom);
  const times = { inPage: [] as number[], drawn: [] as number[] };
  const spot = () => find(".editor-judgement")?.dataset.spot;
  for (let n = 0; n < moves; n++) {
    const [before, moved] = [spot(), performance.now()];
    send(
      "pointermove",
      stage.x + stage.width * (0.5 + 0.25 * Math.sin(n)),
      stage.y + stage.height * (0.5 + 0.2 * Math.cos(1.7 * n)),
    );
    // A move that snaps to the same spot changes nothing to wait for.
    await Promise.race([until(() => spot() !== before), pause(1000)]);
    if (spot() === before) continue;
    times.inPage.push(performance.now() - moved);
    await new Promise(requestAnimationFrame);
    await pause(0);
    times.drawn.push(performance.now() - moved);
  }
  return times;
}
