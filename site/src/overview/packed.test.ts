import assert from "node:assert/strict";
import { test } from "node:test";
import { goodsLeft, type Packed } from "./packed";

test("a unit that is left behind counts as its parcels", () => {
  const units = new Map([["U1", { goods: Array(12) as Packed["goods"] }]]);
  assert.equal(goodsLeft(units, [{ parcel: { id: "U1" } }, { parcel: { id: "rug" } }]), 13);
});
