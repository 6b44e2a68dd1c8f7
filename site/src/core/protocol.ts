/** Must equal protocol.Version in Go; a module of another version refuses every call. */
export const protocolVersion = 1;

/** The first message to a worker is the address of its WASM module; each later one is a request. */
export type ToWorker = string | Uint8Array;

/** A worker answers each request in turn. After a crash it is of no more use. */
export type FromWorker = { reply: Uint8Array; memoryBytes: number } | { crash: string };

/** `stale` and `refused` are a run's answers, `closed` asks for the run again, and `crash` means that the worker has been replaced. */
export type ErrorCode = "invalid" | "stale" | "refused" | "closed" | "version" | "crash";

export class CoreError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message);
    this.name = "CoreError";
  }
}
