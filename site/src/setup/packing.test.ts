import assert from "node:assert/strict";
import { test } from "node:test";
import type { Carrier, Job } from "../core/types";
import { loose, withCarrier, withoutCarrier } from "./packing";

const size = { length_mm: 1200, width_mm: 800, height_mm: 1800 };
const euro: Carrier = { id: "euro", kind: "pallet", ...size };
const tote: Carrier = { id: "tote", kind: "tote", ...size };
const lines = [{}, {}, { carrier: "DHL" }, { carrier: "tote" }, { carrier: loose }, { packaging: "crate" as const }];
const parcels = lines.map((line, index) => ({ id: `P${index}`, ...size, ...line }));
const job: Job = { version: 1, vehicle: size, rules: {}, parcels };
const named = (of: Job) => of.parcels.map(({ carrier }) => carrier);

test("one choice covers the lines that have none, and can be taken back", () => {
  const low = { ...euro, height_mm: 1200 };
  const planned = withCarrier(job, low, [euro, tote]);
  assert.deepEqual(named(planned), ["euro", "euro", "euro", "tote", undefined, undefined]);
  assert.deepEqual(planned.carriers, [low, tote]);

  const back = withoutCarrier(planned, [euro, tote], true);
  assert.deepEqual(back.carrier, low);
  assert.deepEqual(named(back.job), [undefined, undefined, undefined, "tote", loose, undefined]);
  assert.deepEqual(named(withCarrier(back.job, undefined, [])).filter(Boolean), ["tote"]);
  assert.equal(withoutCarrier(planned, [euro, tote], false).carrier, undefined);
});
