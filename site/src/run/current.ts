import { signal } from "@preact/signals";
import { core, type Job } from "../core";
import {
  copyRun,
  deleteValue,
  eraseRun,
  putRun,
  readRun,
  readValue,
  recoverRuns,
  refreshOutbox,
  type StoredRun,
  writeValue,
} from "../storage";
import { withDockReach } from "./reach";
import { Session, tally } from "./session";
import { updated } from "./state";
import type { Update } from "./types";

/** The open run, if there is one. */
export const session = signal<Session | undefined>(undefined);

/** True until `resumeRun` has found out whether a run was open. */
export const resuming = signal(true);

const openKey = "open-run";

/** A long load needs longer before the search has been through it even once. */
const firstSearchMS = (parcels: number) => Math.min(Math.max(5000, 5 * parcels), 30_000);

export interface CreateOptions {
  robot?: { jobId: string };
  /** The belt says which parcel is next. A job with no parcels is always live. */
  live?: boolean;
  cursor?: unknown;
  /** The id of a run with nothing loaded, which this one is an edit of. */
  replaces?: string;
}

/** Plans a job, stores it and opens it; better plans follow in the background. Other runs stay stored. */
export async function createRun(given: Job, { robot, live, cursor, replaces }: CreateOptions = {}): Promise<Session> {
  const [job, id, time] = [withDockReach(given), newID(), Date.now()];
  const opened = await core.call<Update & { event: Uint8Array }>("create", { run: id, job, live, time });
  const counts = tally(updated(undefined, opened));
  const summary = { id, name: job.id ?? "", created: time, updated: time, events: 1, robot, cursor, ...counts };
  const stored = { summary, job, events: [opened.event] };
  const unstarted = replaces && (await readRun(replaces))?.summary.loaded === 0;
  await putRun(stored, opened.records, unstarted ? replaces : undefined);
  // Without this, the browser may clear the runs when the disk runs low.
  void navigator.storage?.persist?.();
  const created = await show(stored, opened);
  if (job.parcels.length > 0) void created.improve(firstSearchMS(counts.parcels));
  return created;
}

export async function openRun(id: string): Promise<Session> {
  if (session.value?.id === id) return session.value;
  const stored = await readRun(id);
  if (!stored) throw new Error("the job is no longer stored");
  return show(stored, await core.call<Update>("open", { run: id, events: stored.events }));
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

export async function deleteRun(id: string): Promise<void> {
  if (session.value?.id === id) await closeRun();
  await eraseRun(id);
}

async function show(stored: StoredRun, opened: Update): Promise<Session> {
  await session.value?.close();
  const next = new Session(stored, opened);
  await next.enter();
  // A crash can leave the copy one action behind, and that action is about to be shown as done.
  if (!next.elsewhere.value) await copyRun({ summary: stored.summary, events: [], records: [] });
  // A full disk must not keep a stored run from opening.
  await writeValue(openKey, next.id).catch(() => undefined);
  session.value = next;
  return next;
}

/** Plain HTTP has no crypto.randomUUID. */
export function newID(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(12)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** Where work on a run goes on. */
export function screenOf(open: Session): "guide" | "overview" {
  return open.state.value.status === "loading" ? "guide" : "overview";
}
