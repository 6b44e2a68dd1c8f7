import assert from "node:assert/strict";
import { test } from "node:test";
import { coachwork, type Part } from "./coachwork";

const hold = { length_mm: 13620, width_mm: 2460, height_mm: 2700 };

function wheelsOf(parts: Part[]): number[] {
  const middles = parts
    .filter(({ kind }) => kind === "hub")
    .map(({ outline }) => Math.round(outline.reduce((sum, [x]) => sum + x, 0) / outline.length));
  return [...new Set(middles)];
}

test("wheels stand at the axles, and none at a king pin", () => {
  const axles = [{ x_mm: 1600 }, { x_mm: 9200 }];
  const tractor = { steer: { x_mm: -1500 }, drive: { x_mm: 2100 } };
  assert.deepEqual(wheelsOf(coachwork({ ...hold, axles }, "rigid")), [1600, 9200]);
  assert.deepEqual(wheelsOf(coachwork({ ...hold, axles, tractor }, "trailer")), [-1500, 2100, 7890, 9200, 10510]);
});

test("a container has no cab and no wheels", () => {
  const parts = coachwork(hold, "container");
  assert.deepEqual(wheelsOf(parts), []);
  assert.ok(parts.every(({ kind }) => kind !== "cab"));
});
