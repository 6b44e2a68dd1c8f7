/** The first message to a worker names its module; every later one is a call. */
export type ToWorker = { module: string } | { id: number; request: Uint8Array };

/** After a fatal failure the worker is of no more use. */
export interface Failure {
  error: string;
  fatal: boolean;
}

export interface FromWorker {
  id: number;
  result: Uint8Array | Failure;
}
