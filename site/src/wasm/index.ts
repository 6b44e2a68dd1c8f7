/** Runs a Go module in a web worker: bytes in, bytes out. The Go side is wasm/internal/host. */
import workerURL from "worker:./worker.ts";
import type { FromWorker, ToWorker } from "./protocol";

/** The worker has ended, and whatever its module held is gone. The next call starts another. */
export class WorkerStopped extends Error {}

interface Waiting {
  resolve: (reply: Uint8Array) => void;
  reject: (cause: Error) => void;
}

export class GoWorker {
  readonly #module: string;
  readonly #waiting = new Map<number, Waiting>();
  #worker: Worker | undefined;
  #calls = 0;

  /** Takes the address of a module, which is not loaded before `start` or the first call. */
  constructor(module: string) {
    this.#module = module;
  }

  /** False before the first call and after a stop: the next call then meets a module with no state. */
  get running(): boolean {
    return this.#worker !== undefined;
  }

  start(): Worker {
    if (this.#worker) return this.#worker;
    const worker = new Worker(workerURL, { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => this.#settle(data);
    worker.onerror = (event) => this.stop(event.message || "the worker could not be loaded");
    worker.postMessage({ module: this.#module } satisfies ToWorker);
    this.#worker = worker;
    return worker;
  }

  /** Calls are answered in order. The request's buffer passes to the worker, and is empty afterwards. */
  call(request: Uint8Array): Promise<Uint8Array> {
    return new Promise((resolve, reject) => {
      const id = ++this.#calls;
      this.start().postMessage({ id, request } satisfies ToWorker, [request.buffer]);
      this.#waiting.set(id, { resolve, reject });
    });
  }

  /** Ends the worker at once, even in mid-call. Only this gives a module's memory back. */
  stop(cause = "the worker was stopped"): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const { reject } of this.#waiting.values()) reject(new WorkerStopped(cause));
    this.#waiting.clear();
  }

  #settle({ id, result }: FromWorker): void {
    const waiting = this.#waiting.get(id);
    if (result instanceof Uint8Array) waiting?.resolve(result);
    else if (result.fatal) this.stop(result.error);
    else waiting?.reject(new Error(result.error));
    this.#waiting.delete(id);
  }
}
