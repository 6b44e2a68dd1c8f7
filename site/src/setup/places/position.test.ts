import assert from "node:assert/strict";
import { test } from "node:test";
import { parsePosition } from "./position";

test("coordinates and map links give their position", () => {
  for (const text of [
    "51.5, -0.25",
    "51,5; -0,25",
    "51°30'00.0\"N 0°15'00.0\"W",
    "51.5° N, 0.25° W",
    "geo:51.5,-0.25?z=3",
    "https://www.google.com/maps/place/A/@50.1,1.1,17z/data=!3d51.5!4d-0.25",
    "https://www.google.com/maps/search/?api=1&query=51.5%2C-0.25",
    "https://www.openstreetmap.org/?mlat=51.5&mlon=-0.25#map=9/50.1/1.1",
    "https://www.openstreetmap.org/#map=9/51.5/-0.25",
  ]) {
    assert.deepEqual(parsePosition(text), { lat: 51.5, lng: -0.25 }, text);
  }
  for (const text of ["", "111 22", "127.1, 37.5", "https://maps.app.goo.gl/abc"]) {
    assert.equal(parsePosition(text), undefined, text);
  }
});
