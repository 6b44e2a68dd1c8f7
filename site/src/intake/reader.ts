import moduleURL from "go:wasm/lists";
import { decode, encode } from "@msgpack/msgpack";
import { GoWorker } from "../wasm";
import type { ListOptions, ListOutcome } from "./types";

// Go holds files to its limits. This one only spares the page from loading what Go would refuse.
const listLimitMB = 50;

export class FileTooLarge extends Error {
  readonly limitMB: number;

  constructor(limitMB: number) {
    super(`the file is larger than ${limitMB} MB`);
    this.limitMB = limitMB;
  }
}

async function call<T>(worker: GoWorker, request: object): Promise<T> {
  return decode(await worker.call(encode(request, { ignoreUndefined: true }))) as T;
}

/** One file in a worker of its own, so that nothing in the file can harm the planner or outlast its dialog. */
export class FileSession {
  readonly #file: Blob;
  readonly #worker = new GoWorker(moduleURL);
  #closed = false;

  constructor(file: Blob) {
    this.#file = file;
  }

  readList(list: ListOptions): Promise<ListOutcome> {
    return this.#ask({ op: "list", list }, listLimitMB);
  }

  close(): void {
    this.#closed = true;
    this.#worker.stop();
  }

  async #ask<T>(request: object, limitMB: number): Promise<T> {
    if (this.#file.size > limitMB * 2 ** 20) throw new FileTooLarge(limitMB);
    const data = this.#worker.running ? undefined : new Uint8Array(await this.#file.arrayBuffer());
    if (this.#closed) throw new Error("the file was closed");
    return call(this.#worker, { ...request, data });
  }
}

/** A cargo list to fill in, as CSV. */
export async function template(language: string): Promise<string> {
  const worker = new GoWorker(moduleURL);
  try {
    return await call(worker, { op: "template", language });
  } finally {
    worker.stop();
  }
}
