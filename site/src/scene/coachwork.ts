import type { Vehicle } from "../core";
import type { Body } from "../core/generated/job";
import { type Bounds, boundsOf, type Extent } from "./space";

export type Drawn = Extent & Partial<Pick<Vehicle, "axles" | "tractor">>;
type Point = readonly [x: number, z: number];

/** A convex outline, as seen from the side, that runs across the vehicle from one y to another. */
export interface Part {
  kind: "cab" | "glass" | "frame" | "tyre" | "hub";
  outline: Point[];
  across: readonly [number, number];
}

/** Usual sizes in millimetres, for the picture alone. `nose` is what lies ahead of the front axle. */
const builds = {
  van: { wheel: 340, cab: 1900, nose: 850 },
  rigid: { wheel: 440, cab: 1750, nose: 1100 },
  trailer: { wheel: 500, cab: 2200, nose: 1300 },
};
const frameMM = 140;
const tyreMM = 280;
const castingMM = 170;
const axleSpacingMM = 1310;

const rectangle = (x: number, X: number, z: number, Z: number): Point[] => [
  [x, z],
  [X, z],
  [X, Z],
  [x, Z],
];

const disc = (x: number, z: number, radius: number): Point[] =>
  Array.from({ length: 32 }, (_, n) => [
    x + radius * Math.cos((n * Math.PI) / 16),
    z + radius * Math.sin((n * Math.PI) / 16),
  ]);

/** Where the wheels are, front first: at the vehicle's axles, or where its sort usually has them. */
function wheelPlaces({ axles, tractor, length_mm: length }: Drawn, body: keyof typeof builds): [number, ...number[]] {
  const [front, rear] = [axles?.[0]?.x_mm, axles?.[1]?.x_mm];
  if (body !== "trailer") return [front ?? builds[body].nose - builds[body].cab, rear ?? 0.66 * length];
  const [pin, group] = [front ?? 1600, rear ?? 0.72 * length];
  return [
    tractor?.steer.x_mm ?? pin - 3000,
    tractor?.drive.x_mm ?? pin + 600,
    ...[-1, 0, 1].map((n) => group + n * axleSpacingMM),
  ];
}

/** All of a vehicle that lies outside its load space. Outlines run anticlockwise with x to the right. */
export function coachwork(vehicle: Drawn, body: Body): Part[] {
  const { length_mm: length, width_mm: width, height_mm: height } = vehicle;
  const full = [0, width] as const;
  const sides = (thickness: number, proud = 0) =>
    [
      [-proud, thickness],
      [width - thickness, width + proud],
    ] as const;
  const both = (kind: Part["kind"], outline: Point[], thickness: number, proud = 0): Part[] =>
    sides(thickness, proud).map((across) => ({ kind, outline, across }));
  const floor: Part = { kind: "frame", outline: rectangle(0, length, -frameMM, 0), across: full };
  if (body === "container") {
    const castings = [0, length - castingMM].flatMap((x) =>
      both("tyre", rectangle(x, x + castingMM, -frameMM - 30, 0), castingMM, 10),
    );
    return [floor, ...castings, ...both("frame", rectangle(-90, 0, -frameMM, height), 120)];
  }

  const { wheel, cab, nose } = builds[body];
  const places = wheelPlaces(vehicle, body);
  const hub = body === "van" ? -wheel : -frameMM - wheel;
  const back = { van: 0, rigid: -120, trailer: -500 }[body];
  const front = Math.min(places[0] - nose, back - cab);
  const roof = body === "van" ? height : Math.min(0.8 * height, 2100);
  const [belt, sill] = [0.4 * roof, body === "van" ? hub : hub + wheel / 3];
  const rake = (back - front) * (body === "van" ? 0.6 : 0.2);
  const screenAt = (z: number) => front + (rake * (z - belt)) / (roof - belt) + 160;
  const [low, high] = [belt + 0.05 * roof, 0.85 * roof];
  const pillar = Math.max(screenAt(high) + 100, back - 0.22 * cab);
  const shell: Point[] = [
    [front, sill],
    [back, sill],
    [back, roof],
    [front + rake, roof],
    [front, belt],
  ];
  const pane: Point[] = [
    [screenAt(low), low],
    [pillar, low],
    [pillar, high],
    [screenAt(high), high],
  ];
  const beamEnd = (body === "trailer" ? (places[1] ?? 0) : (places.at(-1) ?? 0)) + wheel;
  return [
    { kind: "frame", outline: rectangle(back, beamEnd, hub, -frameMM), across: [0.2 * width, 0.8 * width] },
    { kind: "cab", outline: shell, across: full },
    body === "van" ? { kind: "cab", outline: rectangle(0, length, sill, 0), across: full } : floor,
    ...both("glass", pane, 0, 5),
    ...places.flatMap((x) => [
      ...both("tyre", disc(x, hub, wheel), tyreMM, 10),
      ...both("hub", disc(x, hub, wheel / 2), -10, 15),
    ]),
  ];
}

/** The load space with those parts. */
export function boundsWith(vehicle: Extent, parts: readonly Part[]): Bounds {
  const { max } = boundsOf(vehicle);
  const points = parts.flatMap(({ outline }) => outline);
  const [xs, zs] = [points.map(([x]) => x), points.map(([, z]) => z)];
  return { min: [Math.min(0, ...xs), 0, Math.min(0, ...zs)], max: [Math.max(max[0], ...xs), max[1], max[2]] };
}
