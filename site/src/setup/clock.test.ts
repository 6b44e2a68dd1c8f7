import assert from "node:assert/strict";
import { test } from "node:test";
import { parseClock } from "./clock";

test("a time is read as it is typed, and as it is shown", () => {
  const hours = { "8": 8, "830": 8.5, "0830": 8.5, "8.30": 8.5, "12 am": 0, "2:30pm": 14.5, "02:00\u00a0+1": 26 };
  for (const [typed, want] of Object.entries(hours)) assert.equal(parseClock(typed), want * 3600, typed);
  for (const typed of ["8:75", "8.5", "14 pm", "noon", "8-12"]) assert.ok(Number.isNaN(parseClock(typed)), typed);
});
