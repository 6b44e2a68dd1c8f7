import { Go } from "go-runtime";
import type { Failure, FromWorker, ToWorker } from "./protocol";

type Call = (request: Uint8Array) => Uint8Array | Failure | undefined;

let started: Promise<Call> | undefined;

async function start(url: string): Promise<Call> {
  const go = new Go();
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url}: HTTP ${response.status}`);
  // Streaming needs the right content type, which not every static host sends.
  const { instance } =
    response.headers.get("content-type") === "application/wasm"
      ? await WebAssembly.instantiateStreaming(response, go.importObject)
      : await WebAssembly.instantiate(await response.arrayBuffer(), go.importObject);
  // By the time this returns, Go's main has set its entry and gone to sleep.
  void go.run(instance);
  const { stowlineCall } = globalThis as { stowlineCall?: Call };
  if (!stowlineCall) throw new Error(`${url} did not start`);
  return stowlineCall;
}

async function answer(request: Uint8Array): Promise<Uint8Array | Failure> {
  try {
    // A call gives nothing if Go itself has ended, as it does when memory runs out.
    return (await started)?.(request) ?? { error: "the module has stopped", fatal: true };
  } catch (cause) {
    return { error: cause instanceof Error ? cause.message : String(cause), fatal: true };
  }
}

addEventListener("message", async ({ data }: MessageEvent<ToWorker>) => {
  if ("module" in data) {
    started = start(data.module);
    // The first call reports it.
    started.catch(() => {});
    return;
  }
  const result = await answer(data.request);
  const reply: FromWorker = { id: data.id, result };
  postMessage(reply, { transfer: result instanceof Uint8Array ? [result.buffer] : [] });
});
