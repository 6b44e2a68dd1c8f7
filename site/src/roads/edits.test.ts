import assert from "node:assert/strict";
import { test } from "node:test";
import type { Job } from "../core";
import { withoutOutdatedRoads } from "./edits";

const table = [
  [0, 7],
  [9, 0],
];
const stop = { id: "A", lat: 37.6, lng: 127 };
const job: Job = {
  version: 1,
  vehicle: { length_mm: 1, width_mm: 1, height_mm: 1 },
  rules: {},
  parcels: [],
  depot: { lat: 37.5, lng: 127 },
  stops: [stop],
  distances: table,
  durations: table,
  road_source: "osrm",
};

test("a table of roads outlives a new name, but no move and no new stop", () => {
  const holds = (change: Partial<Job>) => !!withoutOutdatedRoads(job, { ...job, ...change }).durations;
  assert.equal(holds({ stops: [{ ...stop, id: "B", note: "gate 2" }] }), true);
  assert.equal(holds({ stops: [{ ...stop, lng: 127.1 }] }), false);
  assert.equal(holds({ stops: [stop, { id: "B" }] }), false);
  assert.equal(holds({ depot: undefined }), false);
});
