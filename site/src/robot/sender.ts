import { acknowledge, type OutboxEntry, outbox } from "../storage";
import type { Client } from "./client";
import { asFailure, type LinkFailure } from "./failure";
import { backOffMs, Pause } from "./pause";
import { refusals } from "./state";

const retryRefusedMs = 30_000;
const idleMs = 60_000;
/** Acknowledgements are stored in batches, since each write waits for the disk. */
const batchSize = 8;

interface Watcher {
  /** The id of the job that the robot has, if that is known. */
  jobID(): string | undefined;
  failed(failure: LinkFailure): void;
  succeeded(): void;
}

/** Delivers the outbox until the link closes. An entry leaves it only when the robot has taken that revision. */
export class Sender {
  readonly pause = new Pause();
  private readonly retryAt = new Map<string, number>();

  constructor(
    private readonly client: Client,
    private readonly watcher: Watcher,
  ) {}

  async run(closed: AbortSignal): Promise<void> {
    let failures = 0;
    const unsubscribe = outbox.subscribe(() => failures === 0 && this.pause.wake());
    while (!closed.aborted) {
      const due = this.due();
      if (due.length === 0) {
        await this.pause.wait(this.retryAt.size > 0 ? retryRefusedMs : idleMs);
        continue;
      }
      try {
        await this.deliver(due);
        failures = 0;
      } catch (error) {
        if (!closed.aborted) this.watcher.failed(asFailure(error));
        await this.pause.wait(backOffMs(++failures));
      }
    }
    unsubscribe();
  }

  /** What the belt waits for goes before what is only being repeated, and the present job before earlier ones. */
  private due(): OutboxEntry[] {
    const now = Date.now();
    const jobID = this.watcher.jobID();
    const due = outbox.peek().filter((entry) => (this.retryAt.get(keyOf(entry)) ?? 0) <= now);
    const urgency = (entry: OutboxEntry) => (entry.record.job === jobID ? 0 : 2) + (entry.repeat ? 1 : 0);
    return due.sort((a, b) => urgency(a) - urgency(b)).slice(0, batchSize);
  }

  private async deliver(entries: OutboxEntry[]): Promise<void> {
    const taken: OutboxEntry[] = [];
    try {
      for (const entry of entries) {
        if (await this.put(entry)) taken.push(entry);
      }
    } finally {
      if (taken.length > 0) await acknowledge(...taken);
    }
  }

  /** One placement that the robot refuses must not hold up the rest. */
  private async put(entry: OutboxEntry): Promise<boolean> {
    const refused = new Map(refusals.peek());
    try {
      await this.client.put(entry.record);
      this.watcher.succeeded();
      this.retryAt.delete(keyOf(entry));
      if (refused.delete(entry.record.parcel)) refusals.value = refused;
      return true;
    } catch (error) {
      const { kind, message, status } = asFailure(error);
      if (kind !== "refused" && status !== 404) throw error;
      this.retryAt.set(keyOf(entry), Date.now() + retryRefusedMs);
      refusals.value = refused.set(entry.record.parcel, message);
      return false;
    }
  }
}

function keyOf({ run, record }: OutboxEntry): string {
  return `${run} ${record.revision}`;
}
