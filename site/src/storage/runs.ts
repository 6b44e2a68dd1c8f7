import type { Job } from "../core";
import {
  database,
  type OutboxEntry,
  ofRun,
  type RobotRecord,
  type RunSummary,
  StorageError,
  type Writing,
  write,
} from "./database";
import { refreshOutbox } from "./outbox";

export interface StoredRun {
  summary: RunSummary;
  /** The job as it was given. */
  job: Job;
  events: Uint8Array[];
}

/** The latest change first. */
export async function listRuns(): Promise<RunSummary[]> {
  return (await (await database()).getAll("runs")).sort((a, b) => b.updated - a.updated);
}

export async function readRun(id: string): Promise<StoredRun | undefined> {
  const tx = (await database()).transaction(["runs", "jobs", "events"]);
  const [summary, job, events] = await Promise.all([
    tx.objectStore("runs").get(id),
    tx.objectStore("jobs").get(id),
    tx.objectStore("events").getAll(ofRun(id)),
  ]);
  return summary && job && { summary, job, events };
}

/** Stores a whole run, in place of any with its id and of the one that it `replaces`. */
export async function putRun(run: StoredRun, records: RobotRecord[], replaces?: string): Promise<void> {
  await write(["runs", "jobs", "events", "outbox"], async (tx) => {
    if (replaces) await erase(tx, replaces);
    await erase(tx, run.summary.id);
    await Promise.all([
      tx.objectStore("jobs").put(run.job, run.summary.id),
      append(tx, run.summary, run.events, records),
    ]);
  });
  await refreshOutbox();
}

/**
 * Stores the latest events of a run together with its summary and outbox entries.
 * It refuses if the stored log is not as long as this tab believes, so that two tabs can never fork it.
 */
export async function extendRun(summary: RunSummary, events: Uint8Array[], records: RobotRecord[]): Promise<void> {
  await write(["runs", "events", "outbox"], async (tx) => {
    const stored = await tx.objectStore("runs").get(summary.id);
    if (stored?.events !== summary.events - events.length) {
      throw new StorageError("conflict", "the job was changed or deleted in another tab");
    }
    await append(tx, summary, events, records);
  });
  // The action is stored, so a failure to read must not make it look lost.
  if (summary.robot && records.length > 0) await refreshOutbox().catch(reportError);
}

export async function eraseRun(id: string): Promise<void> {
  await write(["runs", "jobs", "events", "outbox"], (tx) => erase(tx, id));
  await refreshOutbox();
}

function append(tx: Writing, summary: RunSummary, events: Uint8Array[], records: RobotRecord[]): Promise<unknown> {
  const { id, robot } = summary;
  const first = summary.events - events.length;
  return Promise.all([
    tx.objectStore("runs").put(summary),
    // A decoded event is a view of a whole reply, all of which would be stored with it.
    ...events.map(async (event, n) => tx.objectStore("events").put(event.slice(), [id, first + n])),
    ...(robot ? records.map((record) => post(tx, id, { ...record, job: robot.jobId })) : []),
  ]);
}

async function post(tx: Writing, run: string, record: OutboxEntry["record"]): Promise<void> {
  const store = tx.objectStore("outbox");
  const before = await store.get([run, record.parcel]);
  await store.put({ run, record, unsent: 1, replaces: before !== undefined });
}

function erase(tx: Writing, id: string): Promise<unknown> {
  return Promise.all([
    tx.objectStore("runs").delete(id),
    tx.objectStore("jobs").delete(id),
    tx.objectStore("events").delete(ofRun(id)),
    tx.objectStore("outbox").delete(ofRun(id)),
  ]);
}
