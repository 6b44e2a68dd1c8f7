import { clamp, type Stance } from "./lens";
import type { Box, LoadProps } from "./picture";
import { type Bounds, boundsOf, type Extent } from "./space";

/** What a view takes in, and from where. */
export interface Framing {
  region: Bounds;
  stance: Stance;
}

// The view follows the work in strides, so that it stands still for most parcels.
const strideMM = 600;
const stepMM = 200;
/** The least that is shown round a spot: about what a person takes in from an arm's length and a step away. */
const shown = { acrossMM: 1200, upMM: 1000 };

export function whole(vehicle: Extent): Framing {
  return { region: boundsOf(vehicle), stance: { yaw: 0.85, pitch: 0.45, distance: 1.7 } };
}

export const viewpoints = ["corner", "top", "side", "door"] as const;
export type Viewpoint = (typeof viewpoints)[number];

// From so far, edges are all but parallel, as in a drawing. It is within what the painter can see.
const drawingDistanceMM = 150_000;

/** A vehicle with its cab and wheels, whose bounds are given. The door is to the left, but for the view into it. */
export function seenFrom(viewpoint: Viewpoint, { min, max }: Bounds): Framing {
  const length = max[0] - min[0];
  if (viewpoint === "corner") {
    // A long vehicle fills a screen better from nearer its side.
    const yaw = length > 3.5 * max[1] ? 1.05 : 0.9;
    // The ground under the door is empty, so not all of it needs room.
    return { region: { min: [min[0], 0, 0.6 * min[2]], max }, stance: { yaw, pitch: 0.36, distance: 2.2 } };
  }
  const distance = drawingDistanceMM / Math.hypot(length, max[1], max[2] - min[2]);
  if (viewpoint === "door") return { region: { min, max }, stance: { yaw: 0, pitch: 0, distance } };
  return {
    // There is room for the door's sign.
    region: { min, max: [max[0] + length / 14, max[1], max[2]] },
    stance: { yaw: Math.PI / 2, pitch: viewpoint === "top" ? Math.PI / 2 : 0, distance },
  };
}

/** From the door, the stretch of the truck where the work is going on. */
export function stretch({ vehicle, current, placements, count }: LoadProps, span?: readonly [number, number]): Framing {
  const box = current ?? placements?.[(count ?? placements.length) - 1];
  const [start, end] = box ? [box.x_mm, box.x_mm + box.length_mm] : [0, strideMM];
  const to = Math.min(vehicle.length_mm, Math.ceil(end / strideMM) * strideMM);
  const [x, X] = span ?? [Math.max(0, Math.min(to - 2 * strideMM, start)), to];
  return {
    region: { min: [x, 0, 0], max: [X, vehicle.width_mm, vehicle.height_mm] },
    stance: { yaw: 0, pitch: 0.36, distance: 1.25, pan: [0, 18] },
  };
}

/** The working face round some boxes, seen square to the first, so that no neighbour at its side hides it. */
export function face(vehicle: Extent, first: Box, more: readonly Box[]): Framing {
  const all = [first, ...more].map(boundsOf);
  const around = (axis: 0 | 1 | 2, least: number, limit: number) => {
    const [from, to] = [Math.min(...all.map(({ min }) => min[axis])), Math.max(...all.map(({ max }) => max[axis]))];
    // Across and upwards, there is room for one of its own size on each side.
    const margin = axis === 0 ? stepMM / 2 : axis === 1 ? first.width_mm : first.height_mm;
    const wanted = Math.max(least, Math.ceil((to - from + 2 * margin) / stepMM) * stepMM);
    // A wall is the best landmark there is, so one that is all but in view is taken in.
    const size = wanted + stepMM >= limit ? limit : wanted;
    const start = clamp(Math.round((from + to - size) / 2 / stepMM) * stepMM, 0, limit - size);
    return [start, start + size] as const;
  };
  const [x, X] = around(0, 0, vehicle.length_mm);
  const [y, Y] = around(1, shown.acrossMM, vehicle.width_mm);
  const [z, Z] = around(2, shown.upMM, vehicle.height_mm);
  const sidestep = first.y_mm + first.width_mm / 2 - (y + Y) / 2;
  return { region: { min: [x, y, z], max: [X, Y, Z] }, stance: { yaw: 0, pitch: 0.36, distance: 1.5, sidestep } };
}
