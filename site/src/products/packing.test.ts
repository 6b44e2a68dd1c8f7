import assert from "node:assert/strict";
import { test } from "node:test";
import { floorOf } from "./floor";
import { packingOf } from "./packing";
import { productsIn } from "./products";

test("a packing list has a line for each product and order, and its totals hold the tare", () => {
  const size = { length_mm: 1000, width_mm: 500, height_mm: 200 };
  const kettle = (id: string, purchase_order: string) => ({
    id,
    name: "Kettles",
    weight_kg: 4,
    purchase_order,
    ...size,
  });
  const goods = [
    kettle("a", "PO1"),
    { id: "T", name: "Toasters", quantity: 5, ...size },
    kettle("b", "PO2"),
    kettle("c", "PO1"),
  ];
  const floors = new Map(Object.entries({ a: 1, b: 1, c: 1, T: 5 }));
  const shipment = { name: "", details: [], goods, grossKG: 37, lengthMM: 4000, floors };
  const { lines, tareKG, total } = packingOf(productsIn(goods), shipment);
  assert.deepEqual(
    lines.map(({ product, order, count, kg, metres }) => [product.name, order, count, kg, metres.toFixed(2)].join()),
    ["Kettles,PO1,2,8,1.00", "Kettles,PO2,1,4,0.50", "Toasters,,5,0,2.50"],
  );
  assert.deepEqual([tareKG, total.count, total.kg, total.metres], [25, 8, 37, 4]);
});

test("a low pallet takes as much floor as a tall one, and what is stacked shares it", () => {
  const base = { y_mm: 0, z_mm: 0, length_mm: 1200, width_mm: 800 };
  const floors = floorOf([
    { parcel: "low", ...base, x_mm: 100, height_mm: 500 },
    { parcel: "tall", ...base, x_mm: 1300, height_mm: 2000 },
    { parcel: "under", ...base, x_mm: 2600, height_mm: 900 },
    { parcel: "over", ...base, x_mm: 2600, z_mm: 900, height_mm: 300 },
  ]);
  assert.deepEqual(Object.fromEntries(floors), { low: 960_000, tall: 960_000, under: 720_000, over: 240_000 });
});
