import { type Axis, type Vector, vector } from "../../scene";

/** The vehicle's axis that a quarter turn goes around. */
export type TurnAxis = "x" | "y" | "z";

// A box comes out the same either way round. These directions keep its taped top in sight.
const swings: Record<TurnAxis, [from: Axis, to: Axis]> = { x: [2, 1], y: [2, 0], z: [0, 1] };

/** Turns a point of the parcel, given from its centre, through the first `progress` turns: 1.5 is half-way through the second. */
export function turned(point: Vector, turns: readonly TurnAxis[], progress: number): Vector {
  return turns.reduce((at, turn, index) => swing(at, turn, Math.max(0, Math.min(1, progress - index))), point);
}

function swing(point: Vector, turn: TurnAxis, quarters: number): Vector {
  const [from, to] = swings[turn];
  const [cos, sin] = [Math.cos((quarters * Math.PI) / 2), Math.sin((quarters * Math.PI) / 2)];
  return vector((axis) => {
    if (axis === from) return point[from] * cos - point[to] * sin;
    return axis === to ? point[from] * sin + point[to] * cos : point[axis];
  });
}

/** Points along an arrow that shows a turn, beside a box with these half-extents. */
export function turnArrow(turn: TurnAxis, half: Vector): Vector[] {
  const [from, to] = swings[turn];
  const radius = Math.max(0.85 * Math.hypot(half[from], half[to]), 0.7 * Math.hypot(...half));
  const start = vector((axis) => (axis === from ? radius : axis === to ? 0 : half[axis]));
  return Array.from({ length: 13 }, (_, step) => swing(start, turn, -0.45 + step * 0.14));
}
