import assert from "node:assert/strict";
import { test } from "node:test";
import { groupLeft } from "./left";
import { productsIn } from "./products";

const piece = (id: string, more = {}) => ({ id, length_mm: 300, width_mm: 200, height_mm: 100, ...more });
const kettle = (id: string, stop = "") => piece(id, { name: "Kettles", stop });

test("a product keeps its name and mark over stops, repeated lines and units", () => {
  const unit = { id: "P1", contents: [piece("77#1"), kettle("951#2"), kettle("951#3")] };
  const pallet = piece("P1");
  const products = productsIn([kettle("951#1", "a"), kettle("951 (2)#1", "b"), pallet], [unit]);
  assert.deepEqual(
    products.all.map(({ mark, name, code, count }) => [mark, name, code, count]),
    [
      ["A", "Kettles", "951", 4],
      ["B", "77", "", 1],
    ],
  );
  assert.equal(products.of(pallet).mark, "A");
});

test("no two products share a mark", () => {
  const { all } = productsIn(Array.from({ length: 800 }, (_, n) => piece(`${n}#1`)));
  assert.equal(new Set(all.map(({ mark }) => mark)).size, 800);
});

test("what stays behind goes by product and reason, and a few bare ids stay apart", () => {
  const left = [
    { parcel: kettle("951#1"), why: "damaged" },
    ...[2, 3, 4].map((n) => ({ parcel: kettle(`951#${n}`), why: "payload" })),
    ...["a", "b"].map((id) => ({ parcel: piece(id), why: "payload" })),
    ...[..."cdefgh"].map((id) => ({ parcel: piece(id), why: "no_space" })),
  ];
  const groups = groupLeft(productsIn(left.map(({ parcel }) => parcel)), left);
  assert.deepEqual(
    groups.map(({ product, why, pieces }) => [product?.name ?? pieces[0]?.id, why, pieces.length]),
    [
      ["c", "no_space", 6],
      ["Kettles", "payload", 3],
      ["Kettles", "damaged", 1],
      ["a", "payload", 1],
      ["b", "payload", 1],
    ],
  );
});
