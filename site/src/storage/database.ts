import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB, type StoreNames } from "idb";
import type { Job, Placement } from "../core";
import type { Formed } from "../core/generated/dispatcher";
import { text } from "./strings";

export type RunStatus = "planned" | "loading" | "finished";

/** A run's entry in the list of jobs. */
export interface RunSummary {
  id: string;
  name: string;
  created: number;
  updated: number;
  status: RunStatus;
  parcels: number;
  loaded: number;
  /** The length of its log. */
  events: number;
  /** Present if the job came from a robot, which is then told of each placement. */
  robot?: { jobId: string; hold?: Hold };
  /** How far the robot link has read; stored with the action that it led to. */
  cursor?: unknown;
  /** The ids of the runs that this one is an edit of, under which parcels may have been handed to it. */
  formerly?: string[] | undefined;
  /** How its units were formed, if that was done for this run. */
  formed?: Formed | undefined;
  /** Present while the job is with another tablet, by a saved file or by the robot's word. Nothing is loaded here. */
  handedOver?: "file" | "robot" | undefined;
  /** What the robot's events have left for the worker to see. It is stored because they are not read again. */
  notices?: Notice[];
  scanDiffers?: boolean;
  /** Present if the run builds a unit for the run `truck`. */
  unit?: { truck: string; id: string; label?: string | undefined };
}

/** A run's claim to be the one that confirms its robot's job. A run without one goes by its own id. */
export interface Hold {
  id: string;
  /** The holder that it takes the job from. */
  replaces?: string | undefined;
  /** The robot may know of confirmations that the run lacks. */
  behind?: boolean;
  /** The worker has said that those are no longer in the truck. */
  afresh?: boolean;
  /** False while the robot is owed word of the finish. */
  toldFinished?: boolean;
}

export interface Notice {
  kind:
    | "fault"
    | "gap"
    | "badEvent"
    | "badScan"
    | "badProgress"
    | "partial"
    | "overruled"
    | "loadedDamaged"
    | "unread"
    | "unreadDamaged";
  /** The parcel whose event cannot be used, and what that leaves unknown. */
  parcel?: string;
  lacks?: "id" | "size" | "weight" | "other" | undefined;
  detail?: string | undefined;
}

/** What the robot should know of one parcel. */
export interface RobotRecord extends Placement {
  state: "planned" | "confirmed" | "withdrawn";
  revision: number;
}

export interface OutboxEntry {
  run: string;
  /** The body of the PUT. */
  record: RobotRecord & { job: string };
  /** 1 until the robot has taken this revision; a number, since booleans cannot be indexed. */
  unsent: 0 | 1;
  /** The robot has taken it before, and gets it again in case it has forgotten. */
  repeat?: boolean;
  /** It moves a spot that the robot may still be working to. */
  replaces?: boolean;
}

interface Schema extends DBSchema {
  runs: { key: string; value: RunSummary };
  jobs: { key: string; value: Job };
  events: { key: [run: string, index: number]; value: Uint8Array };
  outbox: { key: [run: string, parcel: string]; value: OutboxEntry; indexes: { unsent: number } };
  values: { key: string; value: unknown };
}

export type Stores = StoreNames<Schema>[];
export type Writing = IDBPTransaction<Schema, Stores, "readwrite">;

export class StorageError extends Error {
  /** `conflict` means that another tab has written to the run. */
  constructor(
    readonly code: "full" | "conflict" | "failed",
    message: string,
  ) {
    super(message);
    this.name = "StorageError";
  }
}

type Database = IDBPDatabase<Schema>;

const databaseVersion = 1;
let opened: Promise<Database> | undefined;

function connection(): Promise<Database> {
  if (opened) return opened;
  const opening: Promise<Database> = openDB<Schema>("stowline", databaseVersion, {
    upgrade(db) {
      db.createObjectStore("runs", { keyPath: "id" });
      db.createObjectStore("jobs");
      db.createObjectStore("events");
      db.createObjectStore("outbox", { keyPath: ["run", "record.parcel"] }).createIndex("unsent", "unsent");
      db.createObjectStore("values");
    },
    blocking(_current, _blocked, event) {
      (event.target as IDBDatabase).close();
      drop(opening);
    },
    terminated: () => drop(opening),
  });
  opening.catch(() => drop(opening));
  opened = opening;
  return opening;
}

function drop(old: Promise<Database>): void {
  if (opened === old) opened = undefined;
  old.then((db) => db.close()).catch(() => undefined);
}

/** iOS cuts a connection in the background and sends no `close` event. Only these errors tell, on its next use. */
const signsOfLoss = ["InvalidStateError", "UnknownError", "AbortError", "TransactionInactiveError"];
/** The pause before each new try. WebKit's storage process may itself need a moment to come back. */
const retryAfterMS = [0, 200, 1000];

/** Does work on the database, and again on a new connection if the browser has cut this one. */
export async function withDatabase<T>(work: (db: Database, again: boolean) => Promise<T>): Promise<T> {
  for (let failures = 0; ; failures++) {
    const used = connection();
    try {
      return await work(await used, failures > 0);
    } catch (error) {
      if (!(error instanceof DOMException && signsOfLoss.includes(error.name))) throw error;
      drop(used);
      if (failures === retryAfterMS.length) throw new StorageError("failed", `${text.lost} (${error.name})`);
      await new Promise((resolve) => setTimeout(resolve, retryAfterMS[failures]));
    }
  }
}

/**
 * Resolves only once all of the work is on the disk, and else rejects with a StorageError.
 * If `again` is set, an earlier try was cut off, perhaps after it had been stored.
 */
export function write(stores: Stores, work: (tx: Writing, again: boolean) => Promise<unknown>): Promise<void> {
  return withDatabase(async (db, again) => {
    const tx = db.transaction(stores, "readwrite", { durability: "strict" });
    const working = async () => work(tx, again);
    try {
      await Promise.all([tx.done, working()]);
    } catch (error) {
      try {
        tx.abort();
      } catch {
        // It has ended by itself.
      }
      throw error instanceof StorageError || isFull(error) ? error : (tx.error ?? error);
    }
  }).catch((error) => {
    throw error instanceof StorageError ? error : new StorageError(isFull(error) ? "full" : "failed", String(error));
  });
}

function isFull(error: unknown): boolean {
  return error instanceof DOMException && error.name === "QuotaExceededError";
}

/** All keys that begin with a run's id: an array sorts after any number or string. */
export const ofRun = (id: string): IDBKeyRange => IDBKeyRange.bound([id], [id, []]);
