// A spare file is a row of frames, each a length, a checksum and that many bytes, so that a torn end is known.
import { decode, encode } from "@msgpack/msgpack";

const headerBytes = 8;

export function frameOf(value: unknown): Uint8Array {
  const body = encode(value, { ignoreUndefined: true });
  const frame = new Uint8Array(headerBytes + body.length);
  const header = new DataView(frame.buffer);
  header.setUint32(0, body.length);
  header.setUint32(4, checksum(body));
  frame.set(body, headerBytes);
  return frame;
}

/** The values up to the first frame that is not whole, and where that one begins. */
export function readFrames<T>(file: Uint8Array): { values: T[]; end: number } {
  const headers = new DataView(file.buffer, file.byteOffset, file.length);
  const values: T[] = [];
  let end = 0;
  while (end + headerBytes <= file.length) {
    const next = end + headerBytes + headers.getUint32(end);
    const body = file.slice(end + headerBytes, next);
    if (next > file.length || checksum(body) !== headers.getUint32(end + 4)) break;
    values.push(decode(body) as T);
    end = next;
  }
  return { values, end };
}

/** FNV-1a. */
function checksum(bytes: Uint8Array): number {
  let sum = 0x811c9dc5;
  for (const byte of bytes) sum = Math.imul(sum ^ byte, 0x01000193);
  return sum >>> 0;
}
