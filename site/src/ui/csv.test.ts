import assert from "node:assert/strict";
import { test } from "node:test";
import { csv } from "./csv";

async function cellOf(value: string | number | undefined): Promise<string | undefined> {
  return (await csv(["id"], [[value]]).text()).slice("id\r\n".length, -2);
}

test("text that a spreadsheet would run stays text", async () => {
  for (const formula of ["=1+1", "+1", "-1", "@SUM(A1)", " =1", "\t1", "＝1"]) {
    assert.equal(await cellOf(formula), `"'${formula}"`);
  }
});

test("numbers, quotes and empty cells keep their meaning", async () => {
  assert.equal(await cellOf(-3), "-3");
  assert.equal(await cellOf('12" pipe, bent'), '"12"" pipe, bent"');
  assert.equal(await cellOf(undefined), "");
});
