// Runs one Go module, and passes bytes to and from it.
import { Go } from "go-runtime";
import type { FromWorker, ToWorker } from "./protocol";

const scope = globalThis as unknown as {
  onmessage: (event: MessageEvent<ToWorker>) => void;
  postMessage(message: FromWorker, transfer?: Transferable[]): void;
  /** Set by the module as it starts. */
  stowlineCall?: (request: Uint8Array) => Uint8Array | undefined;
};

let memory: Promise<WebAssembly.Memory> | undefined;

async function start(url: string): Promise<WebAssembly.Memory> {
  const go = new Go();
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url}: HTTP ${response.status}`);
  // Some static hosts do not know the WASM media type, without which streaming is refused.
  const { instance } =
    response.headers.get("Content-Type") === "application/wasm"
      ? await WebAssembly.instantiateStreaming(response, go.importObject)
      : await WebAssembly.instantiate(await response.arrayBuffer(), go.importObject);
  void go.run(instance);
  return instance.exports.mem as WebAssembly.Memory;
}

scope.onmessage = async ({ data }) => {
  try {
    if (typeof data === "string") {
      memory = start(data);
      await memory;
      return;
    }
    const ready = await memory;
    const reply = scope.stowlineCall?.(data);
    if (!ready || !reply) throw new Error("the module has stopped");
    scope.postMessage({ reply, memoryBytes: ready.buffer.byteLength }, [reply.buffer]);
  } catch (error) {
    scope.postMessage({ crash: String(error) });
  }
};
