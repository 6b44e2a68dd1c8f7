import { batch, type Signal, signal } from "@preact/signals";
import { CoreError, callApart, core, type Job, type Placement } from "../core";
import {
  extendRun,
  putRun,
  type RobotRecord,
  type RunSummary,
  readRun,
  StorageError,
  type StoredRun,
} from "../storage";
import { Improver } from "./improver";
import { type Claim, claimRun } from "./lock";
import { type RunState, updated } from "./state";
import type {
  Action,
  Baseline,
  Gesture,
  Identity,
  Likely,
  Loaded,
  LogEntry,
  Overview,
  Preview,
  Resumed,
  Risk,
  Search,
  Snapped,
  Update,
} from "./types";

const searchMS = 3000;

/** The open run. Each action is decided by the core and stored before `state` shows it. */
export class Session {
  readonly id: string;
  /** The job as it was given. */
  readonly job: Job;
  readonly state: Signal<RunState>;
  readonly summary: Signal<RunSummary>;
  /** Why the last action was not stored; cleared by the next that is. */
  readonly storageFailure = signal<StorageError | undefined>(undefined);
  /** Another tab drives this run; every action is refused until `takeOver`. */
  readonly elsewhere = signal(false);
  private readonly improver = new Improver(
    () => this.ask<Uint8Array>("search_task"),
    (packed, anew) => this.act({ type: "adopt", packed, anew }).catch(() => false),
  );
  readonly planning = this.improver.planning;

  private claim: Claim | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  /** The core may be ahead of what is stored, or may have lost the run. */
  private astray = false;
  /** Only the run on screen is searched for. */
  private shown = false;

  constructor(stored: StoredRun, opened: Update) {
    this.id = stored.summary.id;
    this.job = stored.job;
    this.summary = signal(stored.summary);
    this.state = signal(updated(undefined, opened));
  }

  /**
   * Resolves once the action is stored and shown, with whether it changed anything. It rejects with a
   * CoreError or a StorageError, and the run is then as before. A `cursor` is stored in the same transaction.
   */
  async act(action: Action, cursor?: unknown): Promise<boolean> {
    // What is confirmed or refused is the spot on screen now, whatever the actions ahead of this one do to it.
    const spot = this.state.peek().instruction?.placement;
    const onSpot = (action.type === "confirm" || action.type === "no_fit") && spot?.parcel === action.parcel;
    const meant = onSpot ? { ...action, placement: action.placement ?? spot } : action;
    const update = await this.inTurn(async () => {
      if (this.elsewhere.value) throw new StorageError("conflict", "the job is open in another tab");
      // A plan may still be worked on where it was made, but only one tablet loads.
      if (this.summary.value.handedOver && (this.state.value.status !== "planned" || action.type === "confirm"))
        throw new StorageError("conflict", "the job was handed over to another tablet");
      const time = Date.now();
      const update = await this.call<Update>("act", { ...meant, time });
      if (update.event || cursor !== undefined) await this.commit(update, time, cursor);
      return update;
    });
    if (update.event) this.goOn(update.search);
    return update.event !== undefined;
  }

  /**
   * Takes another tablet's log for this run's, with the robot's newer records and what was done here since the two
   * parted. The `cursor` is stored with it. Unless the result says that it is `taken`, the run is as before.
   */
  async resume(other: Uint8Array[], sync: Extract<Action, { type: "sync" }>, cursor: unknown): Promise<Resumed> {
    let search: Search | undefined;
    const resumed = await this.inTurn(async () => {
      const stored = await readRun(this.id);
      if (!stored || this.elsewhere.value) throw new StorageError("conflict", "the job is open in another tab");
      const time = Date.now();
      const resumed = await core.call<Resumed>("resume", { own: stored.events, other, sync: { ...sync, time } });
      if (!resumed.taken) return resumed;
      const events = [...other, ...(resumed.events ?? [])];
      this.stopImproving();
      this.astray = true;
      const opened = await core.call<Update>("open", { run: this.id, events });
      const state = updated(undefined, opened);
      const summary = { ...this.summary.value, ...tally(state), events: events.length, updated: time, cursor };
      const told = new Map(sync.records.map(({ parcel, revision }) => [parcel, revision]));
      const isTold = ({ parcel, revision }: RobotRecord) => told.get(parcel) === revision;
      const untold = opened.records.filter((record) => !isTold(record));
      await putRun({ summary, job: this.job, events }, untold, undefined, opened.records.filter(isTold));
      this.astray = false;
      batch(() => {
        this.summary.value = summary;
        this.state.value = state;
      });
      search = opened.search;
      return resumed;
    });
    this.goOn(search);
    return resumed;
  }

  /** Makes this the run on screen, with the search that its opening asked for. */
  show(search: Search | undefined): void {
    this.shown = true;
    if (!this.elsewhere.value) this.goOn(search);
  }

  /** Does what the core says is due after an event. */
  private goOn(search: Search | undefined): void {
    if (!this.shown) return;
    if (search) this.improver.follow(search);
    const { due } = this.state.peek();
    // If it fails, the report stays on screen for the worker.
    if (due) this.act({ type: "confirm", parcel: due.parcel, placement: due }).catch(() => undefined);
  }

  /** Stores a change of the summary that goes with no action, such as how far the robot link has read. */
  amend(change: (summary: RunSummary) => Partial<RunSummary>): Promise<void> {
    return this.inTurn(async () => {
      if (this.elsewhere.value) throw new StorageError("conflict", "the job is open in another tab");
      await this.store({ ...this.summary.value, ...change(this.summary.value) });
    });
  }

  /** Searches for a better plan. Confirmed parcels and the instruction on screen stay as they are. */
  improve(timeMS = searchMS): Promise<void> {
    return this.improver.start(timeMS, { anew: true });
  }

  stopImproving(): void {
    this.improver.stop();
  }

  /** Says which parcel a barcode or an id belongs to. */
  identify = (code: string): Promise<Identity> => this.ask("identify", code);
  preview = (parcel: string): Promise<Preview> => this.ask("preview", parcel);
  /** Where a gesture brings a parcel in hand, and what the rules say of that spot. */
  snap = (gesture: Gesture): Promise<Snapped> => this.ask("snap", gesture);
  /** Where a parcel may be if it is not at its spot, the most likely first. */
  likelySpots = (parcel: string): Promise<Likely[]> => this.ask("likely_spots", parcel);
  /** The rules that a parcel would break if it really were there. */
  risks = (placement: Placement): Promise<Risk[]> => this.ask("risks", placement);
  /** What must come out before a loaded parcel can, in order. */
  inWay = (parcel: string): Promise<string[]> => this.ask("in_way", parcel);
  /** The job as it now stands, with its rules, route and pins, and without the parcels that are held. */
  currentJob = (): Promise<Job> => this.ask("current_job");
  /** Its plan has no lists: `state` has them. */
  overview = (): Promise<Overview> => this.ask("overview");
  /** What the paper's strategy makes of the same parcels and route. That takes long, and must not hold up Confirm. */
  baseline = async (signal: AbortSignal): Promise<Baseline> =>
    callApart("baseline", await this.ask("paper_task"), signal);
  /** A job for the next truck: what is unplaced or set aside, and once finished all that is not loaded. */
  leftover = (): Promise<Job> => this.ask("leftover");
  asLoaded = (): Promise<Loaded> => this.ask("as_loaded");
  log = (): Promise<LogEntry[]> => this.ask("log");

  /** Asks for the right to drive the run. */
  async enter(steal = false): Promise<void> {
    this.claim?.release();
    this.claim = await claimRun(this.id, steal, () => this.lose());
    this.elsewhere.value = !this.claim;
  }

  /** Takes the run from the other tab, with all that it has done. */
  async takeOver(): Promise<void> {
    await this.inTurn(async () => {
      await this.enter(true);
      await this.restore();
    });
  }

  async close(): Promise<void> {
    this.shown = false;
    this.stopImproving();
    await this.queue;
    this.claim?.release();
  }

  private lose(): void {
    this.stopImproving();
    this.elsewhere.value = true;
  }

  ask<Result>(op: string, args?: unknown): Promise<Result> {
    return this.inTurn(() => this.call<Result>(op, args));
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }

  /** The core holds one run, and none after a restart; it then gets this one again from storage. */
  private async call<Result>(op: string, args: unknown): Promise<Result> {
    const attempt = () => core.call<Result>(op, { run: this.id, args });
    if (this.astray) await this.restore();
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof CoreError) || (error.code !== "crash" && error.code !== "closed")) throw error;
      await this.restore();
      return attempt();
    }
  }

  private async restore(): Promise<void> {
    const stored = await readRun(this.id);
    if (!stored) throw new StorageError("conflict", "the job was deleted");
    const opened = await core.call<Update>("open", { run: this.id, events: stored.events });
    this.astray = false;
    batch(() => {
      if (stored.summary.events !== this.summary.value.events) this.state.value = updated(undefined, opened);
      this.summary.value = stored.summary;
    });
  }

  private async commit(update: Update, time: number, cursor: unknown): Promise<void> {
    const state = updated(this.state.value, update);
    const before = this.summary.value;
    const events = before.events + (update.event ? 1 : 0);
    await this.store(
      { ...before, ...tally(state), events, updated: time, cursor: cursor ?? before.cursor },
      update,
      state,
    );
  }

  private async store(summary: RunSummary, update?: Update, state = this.state.value): Promise<void> {
    try {
      await extendRun(summary, update?.event ? [update.event] : [], update?.records ?? []);
    } catch (error) {
      this.astray = true;
      if (error instanceof StorageError && error.code === "conflict") this.lose();
      else if (error instanceof StorageError) this.storageFailure.value = error;
      throw error;
    }
    batch(() => {
      this.storageFailure.value = undefined;
      this.summary.value = summary;
      this.state.value = state;
    });
  }
}

export function tally(state: RunState): Pick<RunSummary, "status" | "parcels" | "loaded" | "unit"> {
  const { building } = state;
  const counts = { status: state.status, parcels: state.pieces.size, loaded: state.loaded.length };
  return building ? { ...counts, unit: { truck: building.truck, id: building.unit, label: building.label } } : counts;
}
