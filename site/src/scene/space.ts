/** Millimetres: x from the cab to the door, y from left to right as seen from the door, z up. */
export type Vector = readonly [x: number, y: number, z: number];
export type Axis = 0 | 1 | 2;
export const axes = [0, 1, 2] as const;

export interface Extent {
  length_mm: number;
  width_mm: number;
  height_mm: number;
}

export interface Position {
  x_mm: number;
  y_mm: number;
  z_mm: number;
}

export interface Bounds {
  min: Vector;
  max: Vector;
}

export interface Face {
  axis: Axis;
  /** Whether it lies at the box's greater coordinate. */
  far: boolean;
  corners: [Vector, Vector, Vector, Vector];
}

export function vector(component: (axis: Axis) => number): Vector {
  return [component(0), component(1), component(2)];
}

export function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function between(a: Vector, b: Vector, share = 0.5): Vector {
  return vector((axis) => a[axis] + (b[axis] - a[axis]) * share);
}

export function boundsOf(box: Extent & Partial<Position>): Bounds {
  const { x_mm: x = 0, y_mm: y = 0, z_mm: z = 0 } = box;
  return { min: [x, y, z], max: [x + box.length_mm, y + box.width_mm, z + box.height_mm] };
}

export function cornersOf({ min, max }: Bounds): Vector[] {
  return [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => vector((axis) => ((bits >> axis) & 1 ? max : min)[axis]));
}

/** Its corners run anticlockwise as seen from outside; on a wall they start at the bottom left. */
export function faceOf({ min: [x, y, z], max: [X, Y, Z] }: Bounds, axis: Axis, far: boolean): Face {
  let corners: Face["corners"];
  if (axis === 0)
    corners = far
      ? [
          [X, y, z],
          [X, Y, z],
          [X, Y, Z],
          [X, y, Z],
        ]
      : [
          [x, Y, z],
          [x, y, z],
          [x, y, Z],
          [x, Y, Z],
        ];
  else if (axis === 1)
    corners = far
      ? [
          [X, Y, z],
          [x, Y, z],
          [x, Y, Z],
          [X, Y, Z],
        ]
      : [
          [x, y, z],
          [X, y, z],
          [X, y, Z],
          [x, y, Z],
        ];
  else
    corners = far
      ? [
          [X, y, Z],
          [X, Y, Z],
          [x, Y, Z],
          [x, y, Z],
        ]
      : [
          [x, y, z],
          [x, Y, z],
          [X, Y, z],
          [X, y, z],
        ];
  return { axis, far, corners };
}

/** The faces whose outside is seen from the eye: three at most. */
export function facesSeen(box: Bounds, eye: Vector): Face[] {
  const seen = axes.filter((axis) => eye[axis] > box.max[axis] || eye[axis] < box.min[axis]);
  return seen.map((axis) => faceOf(box, axis, eye[axis] > box.max[axis]));
}

/** The index of the first box that a ray meets. */
export function firstHit(boxes: readonly Bounds[], origin: Vector, direction: Vector): number | undefined {
  let nearest = Number.POSITIVE_INFINITY;
  let hit: number | undefined;
  boxes.forEach((box, index) => {
    let [enter, leave] = [0, nearest];
    for (const axis of axes) {
      const a = (box.min[axis] - origin[axis]) / direction[axis];
      const b = (box.max[axis] - origin[axis]) / direction[axis];
      enter = Math.max(enter, Math.min(a, b));
      leave = Math.min(leave, Math.max(a, b));
    }
    if (enter < leave) [nearest, hit] = [enter, index];
  });
  return hit;
}
