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

/** The bodies up to the first frame that is not whole, and where that one begins. */
function wholeFrames(file: Uint8Array): { bodies: Uint8Array[]; end: number } {
  const headers = new DataView(file.buffer, file.byteOffset, file.length);
  const bodies: Uint8Array[] = [];
  let end = 0;
  while (end + headerBytes <= file.length) {
    const next = end + headerBytes + headers.getUint32(end);
    const body = file.subarray(end + headerBytes, next);
    if (next > file.length || checksum(body) !== headers.getUint32(end + 4)) break;
    bodies.push(body);
    end = next;
  }
  return { bodies, end };
}

/** The values of the whole frames, or of only the `latest` so many, and where the first frame that is not whole begins. */
export function readFrames<T>(file: Uint8Array, latest = Number.POSITIVE_INFINITY): { values: T[]; end: number } {
  const { bodies, end } = wholeFrames(file);
  // A copy, since the bytes in a value would else keep the whole file alive, and be stored with it.
  return { values: bodies.slice(-latest).map((body) => decode(body.slice()) as T), end };
}

/** FNV-1a. */
function checksum(bytes: Uint8Array): number {
  let sum = 0x811c9dc5;
  // By index: an iterator takes several times as long over the megabytes of a large run.
  for (let at = 0; at < bytes.length; at++) sum = Math.imul(sum ^ (bytes[at] ?? 0), 0x01000193);
  return sum >>> 0;
}
