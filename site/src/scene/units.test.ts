import assert from "node:assert/strict";
import { test } from "node:test";
import { carrierParts, contentsAt, type ShownUnit } from "./units";

const carton = { parcel: "A", x_mm: 0, y_mm: 0, z_mm: 0, length_mm: 300, width_mm: 200, height_mm: 100 };
const cage = {
  carrier: { id: "cage", kind: "cage", length_mm: 800, width_mm: 720, height_mm: 1800, deck_mm: 170, wall_mm: 20 },
  unit: { id: "U1", carrier: "cage", plan: { placements: [carton] } },
} as ShownUnit;
const spot = { x_mm: 1000, y_mm: 50, z_mm: 0, height_mm: 1800 };

test("contents turn with their unit, and are not mirrored", () => {
  assert.deepEqual(contentsAt({ ...spot, length_mm: 800, width_mm: 720 }, cage), [
    { min: [1020, 70, 170], max: [1320, 270, 270] },
  ]);
  assert.deepEqual(contentsAt({ ...spot, length_mm: 720, width_mm: 800 }, cage), [
    { min: [1500, 70, 170], max: [1700, 370, 270] },
  ]);
  assert.equal(contentsAt({ ...spot, length_mm: 900, width_mm: 720 }, cage), undefined);
});

test("a carrier's parts do not overlap, or the flat painter could not order them", () => {
  for (const kind of ["pallet", "cage", "tote"] as const) {
    const parts = carrierParts({ min: [0, 0, 0], max: [800, 720, 1800] }, { ...cage.carrier, kind });
    const meeting = parts.filter((a) =>
      parts.some((b) => a !== b && ([0, 1, 2] as const).every((i) => a.min[i] < b.max[i] && b.min[i] < a.max[i])),
    );
    assert.ok(parts.length >= 5);
    assert.deepEqual(meeting, []);
  }
});
