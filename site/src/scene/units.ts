import { createContext } from "preact";
import type { Carrier, Unit } from "../core/types";
import { block, ends, inset, palletTimber, type Span } from "./freight";
import type { Bounds, Extent, Position } from "./space";

export interface ShownUnit {
  unit: Unit;
  carrier: Carrier;
}

/** The open run's units by id. Each picture that is given the run's pieces draws these with their contents. */
export const ShownUnits = createContext<ReadonlyMap<string, ShownUnit>>(new Map());

export const deckOf = ({ deck_mm, wall_mm }: Carrier): number => deck_mm || wall_mm || 0;

const railMM = 40;
// A carrier that states no walls still needs some to be seen.
const thinnestMM = 4;

type Placed = Position & Extent & { orientation?: string };

/** Whether a unit stands across the vehicle, or undefined if it has been given a size that is not its carrier's. */
function isTurned(box: Placed, { length_mm, width_mm }: Carrier): boolean | undefined {
  const along = box.length_mm === length_mm && box.width_mm === width_mm;
  const across = box.length_mm === width_mm && box.width_mm === length_mm;
  return along && across ? box.orientation === "wlh" : along || across ? across : undefined;
}

/** Where a unit's contents are in the vehicle, in the order of its plan. One that stands across has had a quarter turn. */
export function contentsAt(box: Placed, { unit, carrier }: ShownUnit): Bounds[] | undefined {
  const turned = isTurned(box, carrier);
  if (turned === undefined) return undefined;
  const [wall, floor] = [carrier.wall_mm ?? 0, box.z_mm + deckOf(carrier)];
  return unit.plan.placements.map((one) => {
    const [length, width] = turned ? [one.width_mm, one.length_mm] : [one.length_mm, one.width_mm];
    const x = box.x_mm + (turned ? box.length_mm - wall - one.y_mm - length : wall + one.x_mm);
    const y = box.y_mm + wall + (turned ? one.x_mm : one.y_mm);
    return { min: [x, y, floor + one.z_mm], max: [x + length, y + width, floor + one.z_mm + one.height_mm] };
  });
}

/** An empty carrier as boxes that do not overlap: a deck on feet, with a frame if it is a cage, or an open box. */
export function carrierParts({ min, max }: Bounds, carrier: Carrier): Bounds[] {
  const length: Span = [min[0], max[0]];
  const width: Span = [min[1], max[1]];
  const deck = min[2] + deckOf(carrier);
  const wall = Math.max(thinnestMM, carrier.wall_mm ?? 0);
  const ring = (height: Span) => [
    ...ends(length, wall).map((x) => block(x, width, height)),
    ...ends(width, wall).map((y) => block(inset(length, wall), y, height)),
  ];
  if (carrier.kind === "tote") return [block(length, width, [min[2], deck]), ...ring([deck, max[2]])];
  const parts = deck > min[2] ? palletTimber(length, width, [min[2], deck]) : [];
  if (carrier.kind === "pallet") return parts;
  const storey = (max[2] - deck) / 3;
  for (let level = 0; level < 3; level++) {
    const [from, to] = [deck + level * storey, deck + (level + 1) * storey];
    const rail = to - Math.min(railMM, storey / 4);
    const posts = ends(length, wall).flatMap((x) => ends(width, railMM).map((y) => block(x, y, [from, rail])));
    parts.push(...posts, ...ring([rail, to]));
  }
  return parts;
}

/** All of a unit's contents as one box. */
export function contentsBlock({ min, max }: Bounds, { unit, carrier }: ShownUnit): Bounds {
  const [wall, deck] = [carrier.wall_mm ?? 0, min[2] + deckOf(carrier)];
  const top = unit.plan.placements.reduce((most, one) => Math.max(most, one.z_mm + one.height_mm), 0);
  return block(inset([min[0], max[0]], wall), inset([min[1], max[1]], wall), [deck, Math.min(max[2], deck + top)]);
}
