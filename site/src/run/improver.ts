import { signal } from "@preact/signals";
import { type Plan, Pool } from "../core";

export interface Planning {
  running: boolean;
  progress: number;
  /** How many better plans this search has brought. */
  improvements: number;
}

const pool = new Pool();

/** Searches in the background for a better rest of one run. */
export class Improver {
  readonly planning = signal<Planning>({ running: false, progress: 0, improvements: 0 });
  private abort = new AbortController();
  private searches = 0;

  /** `adopt` offers a plan to the run, and says whether it was taken. */
  constructor(
    private readonly task: () => Promise<Uint8Array>,
    private readonly adopt: (plan: Plan) => Promise<boolean>,
  ) {}

  /** Ends any search under way and starts another, with a new seed. */
  async start(timeMS: number): Promise<void> {
    this.stop();
    this.abort = new AbortController();
    const { signal } = this.abort;
    const report = (change: Partial<Planning>) => {
      if (!signal.aborted) this.planning.value = { ...this.planning.value, ...change };
    };
    report({ running: true, progress: 0, improvements: 0 });
    const offers: Promise<void>[] = [];
    try {
      const task = await this.task();
      if (signal.aborted) return;
      await pool.search({
        task,
        seed: this.searches++,
        timeMS,
        signal,
        onProgress: (progress) => {
          if (progress >= this.planning.value.progress + 0.02) report({ progress });
        },
        onPlan: (plan) => {
          const counted = (taken: boolean) =>
            report({ improvements: this.planning.value.improvements + Number(taken) });
          offers.push(this.adopt(plan).then(counted));
        },
      });
      await Promise.all(offers);
    } catch (error) {
      // The run keeps its valid plan, so a failed search costs only density.
      console.warn("The search stopped:", error);
    } finally {
      report({ running: false, progress: 1 });
    }
  }

  stop(): void {
    this.abort.abort();
    if (this.planning.value.running) this.planning.value = { ...this.planning.value, running: false };
  }
}
