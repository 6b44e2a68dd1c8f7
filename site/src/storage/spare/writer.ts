// Only a worker may append to a private file and flush it to the disk.
import { spareFolder, type Write } from "./folder";

interface OpenFile {
  getSize(): number;
  truncate(size: number): void;
  write(bytes: Uint8Array, options: { at: number }): number;
  flush(): void;
  close(): void;
}

/** Finding a file takes longer than writing it, and the worker is waiting. */
let last: FileSystemFileHandle | undefined;

async function write({ name, at, bytes }: Write): Promise<void> {
  const handle =
    at > 0 && last?.name === name ? last : await (await spareFolder())?.getFileHandle(name, { create: true });
  last = undefined;
  const file = await (handle as unknown as { createSyncAccessHandle(): Promise<OpenFile> }).createSyncAccessHandle();
  try {
    if (file.getSize() !== at) file.truncate(at);
    if (file.write(bytes, { at }) !== bytes.length) throw new Error("the disk is full");
    file.flush();
    last = handle;
  } finally {
    file.close();
  }
}

self.onmessage = ({ data, ports: [answer] }: MessageEvent<Write>) =>
  write(data).then(
    () => answer?.postMessage(undefined),
    (error) => answer?.postMessage(String(error)),
  );
