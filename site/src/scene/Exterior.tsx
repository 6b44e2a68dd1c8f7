import type { Part } from "./coachwork";
import { type Lens, svgPoints } from "./lens";
import type { Vector } from "./space";

/** The cab, the frame and the wheels. They lie under the load's picture, so they never hide a parcel. */
export function Exterior({ parts, width, lens }: { parts: readonly Part[]; width: number; lens: Lens }) {
  // The far side's wheels come first, then what spans the vehicle, then the near side's.
  const layer = ({ across: [y, Y] }: Part) =>
    Y - y > width / 2 ? 1 : y + Y > width === lens.eye[1] > width / 2 ? 2 : 0;
  const seen = parts.filter((part) => layer(part) > 0 || (part.kind !== "hub" && part.kind !== "glass"));
  // From above the roof or behind the door, both sides' wheels are under the body.
  const alongside = lens.eye[1] < 0 || lens.eye[1] > width;
  const rank = (part: Part) => (layer(part) === 2 && !alongside ? 0 : layer(part));
  return (
    <svg class="scene-exterior" aria-hidden="true">
      {seen
        .sort((a, b) => rank(a) - rank(b))
        .flatMap((part, index) =>
          facesOf(part, lens.eye).map((corners, face) => (
            <polygon key={`${index} ${face}`} data-part={part.kind} points={svgPoints(lens.outline(corners))} />
          )),
        )}
    </svg>
  );
}

/** The faces whose outside is seen from the eye. */
function facesOf({ outline, across: [y, Y] }: Part, eye: Vector): Vector[][] {
  const faces = outline.flatMap(([x, z], index): Vector[][] => {
    const [X, Z] = outline[(index + 1) % outline.length] ?? [x, z];
    if ((eye[0] - x) * (Z - z) - (eye[2] - z) * (X - x) <= 0) return [];
    return [
      [
        [x, y, z],
        [X, y, Z],
        [X, Y, Z],
        [x, Y, z],
      ],
    ];
  });
  const side = eye[1] > Y ? Y : eye[1] < y ? y : undefined;
  return side === undefined ? faces : [...faces, outline.map(([x, z]) => [x, side, z])];
}
