import assert from "node:assert/strict";
import { test } from "node:test";
import { frameOf, readFrames } from "./frames";

const [first, second] = [frameOf({ n: 1 }), frameOf({ n: 2, text: "long enough to tear" })];

test("a file that is cut or zeroed anywhere in its last frame gives the frames before it", () => {
  const whole = new Uint8Array([...first, ...second]);
  assert.deepEqual(readFrames(whole, 1), { values: [{ n: 2, text: "long enough to tear" }], end: whole.length });
  for (let kept = first.length; kept < whole.length; kept++) {
    for (const torn of [whole.slice(0, kept), whole.slice().fill(0, kept)]) {
      assert.deepEqual(readFrames(torn), { values: [{ n: 1 }], end: first.length });
    }
  }
});

test("a frame written in version 1 is read", () => {
  const written = Uint8Array.from(Buffer.from("00000004ff1695ce81a16e01", "hex"));
  assert.deepEqual(readFrames(written).values, [{ n: 1 }]);
});
