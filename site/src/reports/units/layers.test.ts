import assert from "node:assert/strict";
import { test } from "node:test";
import type { Packed } from "../../overview";
import { layersOf } from "./layers";

function carton(id: string, x_mm: number, z_mm: number, height_mm = 100): Packed["goods"][number] {
  const size = { length_mm: 200, width_mm: 200, height_mm };
  return { parcel: { id, ...size }, at: { parcel: id, x_mm, y_mm: 0, z_mm, ...size, orientation: "lwh" } };
}

const drawn = (goods: Packed["goods"]) =>
  layersOf(goods).patterns.map(({ layers, cartons }) => `${layers}: ${cartons.map(({ product }) => product.letter)}`);

test("like layers are drawn once", () => {
  const tied = [0, 1, 2, 3, 4].map((level) => carton(`tea#${level + 1}`, (level % 2) * 20, level * 100));
  assert.deepEqual(drawn([...tied, carton("jam", 0, 500)]), ["1,3,5: A", "2,4: A", "6: B"]);
});

test("cartons at different heights share a layer unless one covers the other", () => {
  const goods = [carton("a", 0, 0), carton("b", 200, 0, 150), carton("c", 0, 100), carton("d", 200, 150)];
  assert.deepEqual(drawn([...goods, carton("e", 100, 250)]), ["1: A,B", "2: C,D", "3: E"]);
});
