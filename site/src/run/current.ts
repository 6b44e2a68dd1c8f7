import { signal } from "@preact/signals";
import { core } from "../core";
import {
  copyRun,
  deleteValue,
  eraseRun,
  listRuns,
  readRun,
  readValue,
  recoverRuns,
  refreshOutbox,
  type StoredRun,
  writeValue,
} from "../storage";
import { Session } from "./session";
import type { Update } from "./types";
import { takeBuilt, truckOf } from "./units";

/** The open run, if there is one. */
export const session = signal<Session | undefined>(undefined);

/** True until `resumeRun` has found out whether a run was open. */
export const resuming = signal(true);

const openKey = "open-run";

/** Does something with a stored run, open or not. Its actions are refused while another tab has it. */
export async function withRun<Result>(id: string, work: (run: Session) => Promise<Result>): Promise<Result> {
  if (session.value?.id === id) return work(session.value);
  const run = new Session(...(await reopened(id)));
  try {
    await run.enter();
    return await work(run);
  } finally {
    await run.close();
  }
}

async function reopened(id: string): Promise<[StoredRun, Update]> {
  const stored = await readRun(id);
  if (!stored) throw new Error("the job is no longer stored");
  return [stored, await core.call<Update>("open", { run: id, events: stored.events })];
}

let opening: Promise<unknown> = Promise.resolve();

/** Opens one run at a time: a second session for the same run would take the first for another tab. */
export function openRun(id: string): Promise<Session> {
  const opened = opening.then(async () => (session.value?.id === id ? session.value : show(...(await reopened(id)))));
  opening = opened.catch(() => undefined);
  return opened;
}

/** Opens the run that was open when the page last ended. Call it once, at start-up. */
export async function resumeRun(): Promise<void> {
  core.start();
  try {
    const recovered = await recoverRuns();
    const [wasOpen] = await Promise.all([readValue<string>(openKey), refreshOutbox()]);
    const id = wasOpen ?? recovered[0]?.id;
    if (id && (await readRun(id))) await openRun(id);
    // While the worker is choosing a job, nobody waits for the core.
    if (session.value?.state.value.status !== "loading") core.call("warm_up").catch(reportError);
  } finally {
    resuming.value = false;
  }
}

/** Leaves the open run as it is stored. */
export async function closeRun(): Promise<void> {
  const open = session.value;
  session.value = undefined;
  await open?.close();
  await deleteValue(openKey);
}

/** The runs that build its units go with it. */
export async function deleteRun(id: string): Promise<void> {
  const runs = await listRuns();
  for (const gone of [...runs.filter((run) => truckOf(run, runs)?.id === id).map((run) => run.id), id]) {
    if (session.value?.id === gone) await closeRun();
    await eraseRun(gone);
  }
}

export async function show(stored: StoredRun, opened: Update): Promise<Session> {
  await session.value?.close();
  const next = new Session(stored, opened);
  await next.enter();
  // A crash can leave the copy one action behind, and that action is about to be shown as done.
  if (!next.elsewhere.value) await copyRun({ summary: stored.summary, events: [], records: [] });
  if (!next.elsewhere.value) await takeBuilt(next);
  // A full disk must not keep a stored run from opening.
  await writeValue(openKey, next.id).catch(() => undefined);
  session.value = next;
  next.show(opened.search);
  return next;
}

/** Plain HTTP has no crypto.randomUUID. */
export function newID(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(12)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** Where work on a run goes on. */
export function screenOf(open: Session): "guide" | "overview" {
  return open.state.value.status === "loading" || open.state.value.building ? "guide" : "overview";
}
