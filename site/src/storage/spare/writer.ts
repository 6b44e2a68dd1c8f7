// Only a worker may append to a private file and flush it to the disk.
import { spareFolder, type Write } from "./folder";

interface OpenFile {
  truncate(size: number): void;
  write(bytes: Uint8Array, options: { at: number }): number;
  flush(): void;
  close(): void;
}

async function write({ name, at, bytes }: Write): Promise<void> {
  const handle = await (await spareFolder())?.getFileHandle(name, { create: true });
  const file = await (handle as unknown as { createSyncAccessHandle(): Promise<OpenFile> }).createSyncAccessHandle();
  try {
    file.truncate(at);
    if (file.write(bytes, { at }) !== bytes.length) throw new Error("the disk is full");
    file.flush();
  } finally {
    file.close();
  }
}

self.onmessage = ({ data, ports: [answer] }: MessageEvent<Write>) =>
  write(data).then(
    () => answer?.postMessage(undefined),
    (error) => answer?.postMessage(String(error)),
  );
