import assert from "node:assert/strict";
import { test } from "node:test";
import { formatWindows, hourS } from "./time";

test("a window that is open at one end is told by the other", () => {
  const told = (from: number, to: number) => formatWindows([[from * hourS, to * hourS]]);
  assert.deepEqual(
    [told(0, 10), told(14, 24), told(8, 12), told(0, 24), told(22, 26)],
    ["by 10:00", "from 14:00", "08:00–12:00", "00:00–24:00", "22:00–02:00\u00a0+1"],
  );
});
