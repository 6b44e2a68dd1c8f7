/** The spare files' folder in the browser's private file system. Plain HTTP and private windows have none. */
export async function spareFolder(): Promise<FileSystemDirectoryHandle | undefined> {
  const root = await navigator.storage?.getDirectory?.().catch(() => undefined);
  return root?.getDirectoryHandle("stowline-runs-1", { create: true });
}

/** Replaces all of a file from one place on. The answer is the cause of a failure, or nothing. */
export interface Write {
  name: string;
  at: number;
  bytes: Uint8Array;
}
