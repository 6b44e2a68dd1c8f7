/**
 * A second copy of each run, in a file. After a crash in the middle of a write, Chromium can find its
 * IndexedDB corrupt and delete all of it. Trouble with the copy never fails an action.
 */
import writerURL from "worker:./writer.ts";
import type { Job } from "../../core";
import type { RobotRecord, RunSummary } from "../database";
import { spareFolder, type Write } from "./folder";
import { frameOf, readFrames } from "./frames";

/** What one write added to a run. The first has its job. */
export interface Addition {
  summary: RunSummary;
  job?: Job | undefined;
  events: Uint8Array[];
  records: RobotRecord[];
}

interface End {
  bytes: number;
  events: number;
  custody: string;
}

const empty: End = { bytes: 0, events: 0, custody: "" };

/** Who may load a run. No event tells of a change in that, and it must not be lost with the database. */
const custodyOf = (summary?: RunSummary) => `${summary?.handedOver} ${summary?.robot?.hold?.id}`;

const patienceMS = 3000;
/** Where each file ended when this tab last wrote it. */
const ends = new Map<string, End>();
let writer: Worker | undefined;

/** Copies what was just stored, which may be nothing. If the file does not end just before that, `since` says what it lacks. */
export async function keepSpare(
  added: Addition,
  since: (events: number) => Promise<Addition | undefined>,
): Promise<void> {
  const { id } = added.summary;
  let end = ends.get(id);
  ends.delete(id);
  try {
    const name = encodeURIComponent(id);
    let missing: Addition | undefined = added;
    if (added.job) {
      if (!(await spareFolder())) return;
      // A run that comes with its job replaces any earlier copy.
      end = empty;
    } else if (!end || end.events + added.events.length !== added.summary.events) {
      const folder = await spareFolder();
      if (!folder) return;
      const { values, end: bytes } = await read(folder, name, 1);
      const last = values.at(-1)?.summary;
      end = { bytes, events: last?.events ?? 0, custody: custodyOf(last) };
      missing = await since(end.events);
      // A copy that is ahead tells of actions that the run has not taken, and cannot be continued.
      if (missing && missing.summary.events < end.events) [end, missing] = [empty, await since(0)];
    }
    if (missing && (missing.events.length > 0 || custodyOf(missing.summary) !== end.custody)) {
      const bytes = frameOf(missing);
      await write({ name, at: end.bytes, bytes });
      end = { bytes: end.bytes + bytes.length, events: missing.summary.events, custody: custodyOf(missing.summary) };
    }
    ends.set(id, end);
  } catch (error) {
    console.warn("The spare copy was not written:", error);
  }
}

export async function dropSpare(id: string): Promise<void> {
  ends.delete(id);
  await spareFolder()
    .then((folder) => folder?.removeEntry(encodeURIComponent(id)))
    .catch(() => undefined);
}

/** The additions of each run that has a copy and is not among those given. */
export async function sparesExcept(ids: string[]): Promise<Addition[][]> {
  const folder = await spareFolder();
  if (!folder) return [];
  const known = new Set(ids.map(encodeURIComponent));
  const runs: Addition[][] = [];
  for await (const name of folder.keys()) {
    if (!known.has(name)) runs.push((await read(folder, name)).values);
  }
  return runs;
}

async function read(folder: FileSystemDirectoryHandle, name: string, latest?: number) {
  const file = await (await folder.getFileHandle(name, { create: true })).getFile();
  return readFrames<Addition>(new Uint8Array(await file.arrayBuffer()), latest);
}

function write(request: Write): Promise<void> {
  writer ??= new Worker(writerURL, { type: "module" });
  const worker = writer;
  const { port1, port2 } = new MessageChannel();
  let silence: ReturnType<typeof setTimeout> | undefined;
  return new Promise<void>((resolve, reject) => {
    // A late write must not land on a later one, so a writer that is silent is ended.
    const giveUp = () => {
      worker.terminate();
      writer = undefined;
      reject(new Error("the writer does not answer"));
    };
    silence = setTimeout(giveUp, patienceMS);
    worker.onerror = giveUp;
    port1.onmessage = ({ data: cause }) => (cause ? reject(new Error(cause)) : resolve());
    worker.postMessage(request, [port2]);
  }).finally(() => {
    clearTimeout(silence);
    port1.close();
  });
}
