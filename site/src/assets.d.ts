// Imports that tools/build resolves. Each address is absolute, and names a file by the hash of its content.

/** The address of a Go package built for the browser: "go:wasm", "go:wasm/lists". */
declare module "go:*" {
  const url: string;
  export default url;
}

/** The address of a script bundled on its own for a module worker: "worker:./worker.ts". */
declare module "worker:*" {
  const url: string;
  export default url;
}

/** The address of a library's WebAssembly file, served with the app. */
declare module "*.wasm" {
  const url: string;
  export default url;
}

declare module "*.css";

/** The wasm_exec.js of the Go release that built the modules. */
declare module "go-runtime" {
  export class Go {
    env: Record<string, string>;
    exit: (code: number) => void;
    exited: boolean;
    importObject: WebAssembly.Imports;
    run(instance: WebAssembly.Instance): Promise<void>;
  }
}
