import assert from "node:assert/strict";
import { test } from "node:test";
import { callLinks, mapLinks } from "./links";

test("a phone's text gives a link for each number in it, and for nothing else", () => {
  const cases: [string, ...string[]][] = [
    ["010-1234-5678", "01012345678"],
    ["+44 (0)20 7946 0000", "+442079460000"],
    ["(+82) 10 1234 5678", "+821012345678"],
    ["(202) 555-0100 ext. 12", "2025550100,12"],
    ["030/123456", "030123456"],
    ["02-123-4567 / 010-1234-5678", "021234567", "01012345678"],
    ["555 0100 (8-12) or 555 0101 after 5", "5550100", "5550101"],
    ["０１０－１２３４－５６７８", "01012345678"],
    ["٠٥٠١٢٣٤٥٦٧", "0501234567"],
    ["**21*5550100#", "5550100"],
    ['javascript:alert(1)"><b>'],
    ["1.01235E+10"],
    [""],
  ];
  for (const [text, ...numbers] of cases) {
    const links = callLinks(text).map(({ href }) => href);
    assert.deepEqual(
      links,
      numbers.map((number) => `tel:${number}`),
      text,
    );
  }
});

test("a map is asked for the coordinates, or else for the whole address as one value", () => {
  const destination = (link = "") => new URL(link).searchParams.get("destination");
  const address = '1+2 Mill & Co #4?x="y" 서울';
  assert.equal(destination(mapLinks({ address })?.google), address);
  assert.equal(new URL(mapLinks({ address })?.apple ?? "").searchParams.get("daddr"), address);
  assert.equal(destination(mapLinks({ address: "a\ud800" })?.google), "a\ufffd");
  const both = mapLinks({ lat: 0, lng: -1e-6, address });
  assert.equal(destination(both?.google), "0.000000,-0.000001");
  assert.equal(destination(both?.byAddress), address);
  const rough = { lat: 1, lng: 2, by_postcode: true };
  assert.deepEqual(mapLinks({ ...rough, address }), mapLinks({ address }));
  assert.equal(destination(mapLinks(rough)?.google), "1.000000,2.000000");
  assert.equal(mapLinks({ address: " " }), undefined);
});
