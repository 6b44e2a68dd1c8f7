import assert from "node:assert/strict";
import { test } from "node:test";
import type { Window } from "../core";
import { extentOf, lanesOf, nearestCall, ticksOf } from "./day";

const hours = (from: number, to: number): Window => [from * 3600, to * 3600];

test("the axis shows a near shift whole, and cuts off one that would squeeze the trips", () => {
  const times = { leave_s: 8.5 * 3600, back_s: 14.2 * 3600 };
  assert.deepEqual(extentOf([{ times, shift: undefined }]), hours(8, 15));
  assert.deepEqual(extentOf([{ times, shift: hours(7, 17) }]), hours(7, 17));
  assert.deepEqual(extentOf([{ times, shift: hours(0, 72) }]), hours(5, 18));
  assert.deepEqual(extentOf([{ times: { leave_s: 0, back_s: 0 }, shift: undefined }]), hours(0, 1));
});

test("ticks are round times, and no more than there is room for", () => {
  assert.deepEqual(ticksOf(hours(7, 12), 3), hours(8, 10));
  for (const last of [1, 9, 30, 168]) assert.ok(ticksOf(hours(0, last), 4).length <= 4);
});

test("the commonest windows get a lane, and none overlap in one", () => {
  const [morning, hour, afternoon] = [hours(9, 12), hours(10, 11), hours(13, 16)];
  assert.deepEqual(lanesOf([hour, morning, morning, afternoon], 2), [[morning, afternoon], [hour]]);
  assert.deepEqual(lanesOf([hour, morning, morning], 1), [[morning]]);
});

test("a tap on a long wait chooses the stop that is waited for", () => {
  const schedule = [
    { stop: "A", arrive_s: 0, start_s: 0, leave_s: 10 },
    { stop: "B", arrive_s: 20, start_s: 500, leave_s: 510 },
  ];
  assert.deepEqual([nearestCall(schedule, 12)?.stop, nearestCall(schedule, 30)?.stop], ["A", "B"]);
});
