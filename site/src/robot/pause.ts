/** A wait that can be cut short. */
export class Pause {
  private end: (() => void) | undefined;

  /** Resolves after that long, or as soon as `wake` is called. */
  wait(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, ms);
      this.end = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  wake(): void {
    this.end?.();
  }
}

const shortestMs = 50;
const longestMs = 5000;

/** How long to wait after that many failures in a row. The jitter keeps a dock's tablets from retrying in step. */
export function backOffMs(failures: number): number {
  return Math.min(longestMs, shortestMs * 2 ** (failures - 1)) * (0.5 + Math.random() / 2);
}

const tries = 4;

/** Tries a few times, so that one bad reply fails nothing. */
export async function insist<T>(attempt: () => Promise<T>): Promise<T> {
  for (let failures = 1; failures < tries; failures++) {
    try {
      return await attempt();
    } catch {
      await new Pause().wait(backOffMs(failures));
    }
  }
  return attempt();
}
