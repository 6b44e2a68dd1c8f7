/** The half-open region that a parcel or an obstacle takes, in millimetres. */
export type Solid = { x0: number; y0: number; z0: number; x1: number; y1: number; z1: number };

/** A point on paper: u to the right, v downwards. */
export type PaperPoint = readonly [u: number, v: number];

type Placed = { x_mm: number; y_mm: number; z_mm: number; length_mm: number; width_mm: number; height_mm: number };

// The view is from the door, a little above and to the right, so that left stays left and the
// door-side faces keep their true shape.
const leftPerDepth = 0.28;
const downPerDepth = 0.36;

export function solidOf(p: Placed): Solid {
  return {
    x0: p.x_mm,
    y0: p.y_mm,
    z0: p.z_mm,
    x1: p.x_mm + p.length_mm,
    y1: p.y_mm + p.width_mm,
    z1: p.z_mm + p.height_mm,
  };
}

export function project(x: number, y: number, z: number): PaperPoint {
  return [y - x * leftPerDepth, x * downPerDepth - z];
}

/** The three faces that can be seen, as SVG paths. */
export function faces({ x0, y0, z0, x1, y1, z1 }: Solid): { door: string; top: string; right: string } {
  return {
    door: polygon(project(x1, y0, z0), project(x1, y1, z0), project(x1, y1, z1), project(x1, y0, z1)),
    top: polygon(project(x0, y0, z1), project(x0, y1, z1), project(x1, y1, z1), project(x1, y0, z1)),
    right: polygon(project(x0, y1, z0), project(x1, y1, z0), project(x1, y1, z1), project(x0, y1, z1)),
  };
}

export function polygon(...corners: PaperPoint[]): string {
  return `M${corners.map(([u, v]) => `${Math.round(u)} ${Math.round(v)}`).join("L")}Z`;
}

/** Whether a covers part of b on paper: some line of sight leaves b and then passes through a. */
function covers(a: Solid, b: Solid): boolean {
  const enter = Math.max(0, a.x0 - b.x1, (a.y0 - b.y1) / leftPerDepth, (a.z0 - b.z1) / downPerDepth);
  const leave = Math.min(a.x1 - b.x0, (a.y1 - b.y0) / leftPerDepth, (a.z1 - b.z0) / downPerDepth);
  return enter < leave;
}

/** Orders items so that each is painted after those that it covers. */
export function farToNear<T extends { solid: Solid }>(items: readonly T[]): T[] {
  const ordered: T[] = [];
  const seen = new Set<T>();
  const paint = (item: T) => {
    seen.add(item);
    for (const other of items) {
      if (!seen.has(other) && covers(item.solid, other.solid)) paint(other);
    }
    ordered.push(item);
  };
  for (const item of items) {
    if (!seen.has(item)) paint(item);
  }
  return ordered;
}

const labelSpots = [0.5, 0.25, 0.75].flatMap((a) => [0.5, 0.75, 0.25].map((b) => [a, b] as const));

/** Finds a spot on the door face or the top that the others leave in sight, with room for a label. */
export function labelSpot(s: Solid, others: readonly Solid[], radius: number): { at: PaperPoint; hidden: boolean } {
  const between = (low: number, high: number, share: number) => low + (high - low) * share;
  const spots = [
    ...labelSpots.map(([a, b]) => [s.x1, between(s.y0, s.y1, a), between(s.z0, s.z1, b)] as const),
    ...labelSpots.map(([a, b]) => [between(s.x0, s.x1, b), between(s.y0, s.y1, a), s.z1] as const),
  ];
  const nearer = others.filter((other) => other !== s && covers(other, s));
  for (const room of [radius, radius / 2, 0]) {
    const open = spots.find(([x, y, z]) => {
      const patch = { x0: x, x1: x, y0: y - room, y1: y + room, z0: z - room, z1: z + room };
      return !nearer.some((other) => covers(other, patch));
    });
    if (open) return { at: project(...open), hidden: false };
  }
  return { at: project(s.x1, between(s.y0, s.y1, 0.5), between(s.z0, s.z1, 0.5)), hidden: true };
}
