import type { LoadProps, Solid } from "./picture";
import type { Vector } from "./space";

// About three pixels in a picture of a whole trailer.
const gapMM = 35;

/** Draws each unit a little narrower than it is, or neighbours of one colour would read as one block of cartons. */
export function unitsApart(
  solids: Solid[],
  placements: LoadProps["placements"],
  units: ReadonlyMap<string, unknown>,
): Solid[] {
  if (units.size === 0) return solids;
  return solids.map((solid) => {
    const box = placements?.[solid.placement ?? -1];
    if (!box || !units.has(box.parcel ?? "")) return solid;
    const narrowed = (at: number, from: number, size: number) =>
      at + Math.min(gapMM, size / 25) * (1 - (2 * (at - from)) / size);
    const moved = ([x, y, z]: Vector): Vector => [
      narrowed(x, box.x_mm, box.length_mm),
      narrowed(y, box.y_mm, box.width_mm),
      z,
    ];
    return { ...solid, min: moved(solid.min), max: moved(solid.max) };
  });
}
