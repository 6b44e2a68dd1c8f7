// The core says what to ask and judges each reply. This only carries them, and only to the app's own server.
import wasmURL from "go:wasm/fleet";
import { Host, type Job } from "../core";
import type { Reply, Request, Table } from "../core/generated/roads";
import { formatNumber } from "../i18n";
import { text } from "./strings";

/** Outlasts the server's own wait for the routing server. */
const patienceMS = 70_000;
const largestFileMB = 100;
const codeKey = "stowline.roads.code";

let robotsCode = (): string | undefined => undefined;

/** A tablet that is paired with this server's robot need not type the code again. */
export function lendPairingCode(code: () => string | undefined): void {
  robotsCode = code;
}

export function keepPairingCode(code: string): void {
  localStorage.setItem(codeKey, code.replace(/[^ -~]/g, ""));
}

async function get(path: string, signal: AbortSignal): Promise<Response> {
  const send = (code: string | null | undefined) =>
    fetch(`roads/${path}`, {
      headers: code ? { Authorization: `Bearer ${code}` } : {},
      cache: "no-store",
      redirect: "error",
      signal,
    });
  const typed = localStorage.getItem(codeKey);
  const response = await send(typed ?? robotsCode());
  return response.status === 401 && typed && robotsCode() ? send(robotsCode()) : response;
}

/** The routing server that `stowline serve` was given, or that it wants the pairing code first. */
export type Offer = { server?: string; locked?: boolean };

export async function findOffer(): Promise<Offer> {
  try {
    const response = await get("", AbortSignal.timeout(5000));
    if (response.status === 401) return { locked: true };
    const { server } = await response.json();
    return typeof server === "string" ? { server } : {};
  } catch {
    // Offline, on a static host, or on a server that was given none.
    return {};
  }
}

async function replyTo(path: string, cancel: AbortSignal): Promise<Reply> {
  const attempt = new AbortController();
  const abort = () => attempt.abort();
  const timer = setTimeout(abort, patienceMS);
  cancel.addEventListener("abort", abort);
  try {
    const response = await get(`table/${path}`, attempt.signal);
    const retry_after_s = Math.min(Number.parseInt(response.headers.get("Retry-After") ?? "", 10) || 0, 3600);
    return { status: response.status, body: new Uint8Array(await response.arrayBuffer()), retry_after_s };
  } catch (error) {
    return { status: 0, body: new TextEncoder().encode(String(error)) };
  } finally {
    clearTimeout(timer);
    cancel.removeEventListener("abort", abort);
  }
}

/** A module's memory never shrinks, so each piece of work has a worker of its own. */
async function withHost<T>(work: (host: Host) => Promise<T>): Promise<T> {
  const host = new Host(wasmURL);
  try {
    return await work(host);
  } finally {
    host.stop();
  }
}

const placesOf = ({ depot, stops }: Job) => ({ depot, stops });

export function fetchTable(job: Job, cancel: AbortSignal, onProgress: (share: number) => void): Promise<Table> {
  return withHost(async (host) => {
    let request = await host.call<Request>("roads_ask", placesOf(job));
    while (request.path) {
      cancel.throwIfAborted();
      onProgress(request.progress);
      if (request.wait_ms > 0) await new Promise((resume) => setTimeout(resume, request.wait_ms));
      cancel.throwIfAborted();
      request = await host.call<Request>("roads_take", await replyTo(request.path, cancel));
    }
    return host.call<Table>("roads_table");
  });
}

export async function readTable(job: Job, file: File): Promise<Table> {
  if (file.size > largestFileMB * 2 ** 20) throw new Error(text.tooLarge(formatNumber(largestFileMB)));
  const bytes = new Uint8Array(await file.arrayBuffer());
  return withHost((host) => host.call<Table>("roads_read", { job: placesOf(job), file: bytes }));
}

/** The stops that the job's roads do not reach. Only the legs from and to the depot tell. */
export async function cutOffIn(job: Job): Promise<string[]> {
  const edge = (table?: number[][]) => table?.map((row, at) => (at === 0 ? row : row.slice(0, 1)));
  const { stops, road_source } = job;
  const part = { stops, road_source, distances: edge(job.distances), durations: edge(job.durations) };
  const found = await withHost((host) => host.call<Record<string, boolean> | null>("roads_cut_off", part));
  return Object.keys(found ?? {});
}
