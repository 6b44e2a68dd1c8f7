import assert from "node:assert/strict";
import { test } from "node:test";
import type { Job } from "../core/types";
import { withCargoAdded, withCargoReplaced, withoutStop, withStop, withStopsChanged } from "./edits";

const vehicle = { length_mm: 3000, width_mm: 1700, height_mm: 1800 };
const bare: Job = { version: 1, vehicle, rules: {}, parcels: [], stops: [{ id: "c" }] };
const table = [0, 1, 2].map((from) => [0, 1, 2].map((to) => 10 * from + to));
const job: Job = { ...bare, stops: [{ id: "a" }, { id: "b" }], distances: table, durations: table, road_source: "x" };

test("durations are kept or dropped with the distances", () => {
  for (const [edited, size] of [
    [withStop(job, { id: "z" }, "a"), 3],
    [withStop(job, { id: "z" }, undefined), undefined],
    [withoutStop(job, "a"), 2],
    [withStopsChanged(job, new Map([["a", { service_s: 60 }]])), 3],
    [withCargoAdded(job, bare), undefined],
    [withCargoReplaced(job, bare), undefined],
    [withCargoReplaced(bare, job), 3],
  ] as const) {
    assert.equal(edited.distances?.length, size);
    assert.deepEqual(edited.durations, edited.distances);
  }
  assert.equal(withCargoReplaced(job, bare).road_source, undefined);
});

test("a fleet that comes with a list is kept", () => {
  const fleet = [{ id: "van", count: 2, vehicle: { ...vehicle, length_mm: 4000 } }];
  const edited = withCargoReplaced(job, { ...bare, fleet });
  assert.deepEqual([edited.fleet, edited.vehicle.length_mm], [fleet, 4000]);
});
