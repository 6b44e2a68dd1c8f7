// A run as one file, to go on with on another tablet.
import { decode, encode } from "@msgpack/msgpack";
import { core, decodeJob } from "../core";
import { putRun, type RunSummary, readRun, type StoredRun } from "../storage";
import { closeRun, newID, openRun, session } from "./current";
import { type Session, tally } from "./session";
import { updated } from "./state";
import type { Update } from "./types";

export const runFileExtension = ".stowline";

const signature = new TextEncoder().encode("stowline run\n");
const fileVersion = 1;
const mostBytes = 200 << 20;

export async function exportRun(id: string): Promise<Blob> {
  const stored = await readRun(id);
  if (!stored) throw new Error("the job is no longer stored");
  const body = encode({ version: fileVersion, ...stored }, { ignoreUndefined: true });
  return new Blob([signature, body], { type: "application/octet-stream" });
}

/**
 * Stores and opens an exported run, or resolves with nothing if the file is something else.
 * It takes the place of a stored run only if it holds all of that run's log; else both are kept.
 */
export async function importRun(file: Blob): Promise<Session | undefined> {
  if (!sameBytes(new Uint8Array(await file.slice(0, signature.length).arrayBuffer()), signature)) return undefined;
  if (file.size > mostBytes) throw new Error(`the file is over ${mostBytes >> 20} MB`);
  const { summary, job, events } = parse(new Uint8Array(await file.slice(signature.length).arrayBuffer()));

  const known = await readRun(summary.id);
  const continues = known?.events.every((event, index) => sameBytes(event, events[index])) ?? true;
  const id = continues ? summary.id : newID();
  const opened = await core.call<Update>("open", { run: "", events });
  const checked: RunSummary = { ...summary, ...tally(updated(undefined, opened)), id, events: events.length };
  const stored = { summary: checked, job: await decodeJob(encode(job)), events };
  if (session.value?.id === id) await closeRun();
  await putRun(stored, opened.records);
  return openRun(id);
}

function parse(bytes: Uint8Array): StoredRun {
  let file: Partial<StoredRun> & { version?: number };
  try {
    // No list can be longer than the file, whatever its header claims.
    file = decode(bytes, { maxArrayLength: Math.min(bytes.length, 1 << 20), maxMapLength: 1000 }) ?? {};
  } catch {
    throw new Error("the file is cut short or damaged");
  }
  const { version, summary, job, events } = file;
  if (version !== fileVersion) throw new Error(`the file has format version ${version}; update Stowline to open it`);
  const named = typeof summary?.id === "string" && typeof summary.name === "string";
  const dated = Number.isFinite(summary?.created) && Number.isFinite(summary?.updated);
  if (!summary || !named || !dated || !job || !Array.isArray(events))
    throw new Error("the file lacks its job or its log");
  return { summary, job, events };
}

function sameBytes(a: Uint8Array, b: Uint8Array | undefined): boolean {
  return a.length === b?.length && a.every((byte, index) => byte === b[index]);
}
