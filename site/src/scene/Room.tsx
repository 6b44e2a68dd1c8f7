import { type Lens, svgPoints } from "./lens";
import { axes, boundsOf, type Extent, faceOf, type Vector } from "./space";

const ribSpacingMM = 500;

/** The walls and floor that lie behind the load. Those in the way, the roof and the door are left open. */
export function Room({ vehicle, lens }: { vehicle: Extent; lens: Lens }) {
  const room = boundsOf(vehicle);
  const [length, width, height] = room.max;
  const walls = [faceOf(room, 1, true), ...axes.map((axis) => faceOf(room, axis, false))].filter(({ axis, far }) =>
    far ? lens.eye[axis] < room.max[axis] : lens.eye[axis] > 0,
  );
  const path = (lines: Vector[][]) =>
    lines
      .map((line) => svgPoints(lens.outline(line)))
      .map((points) => points && `M${points}`)
      .join("");

  const ribs: Vector[][] = [];
  for (let x = ribSpacingMM; x < length; x += ribSpacingMM) {
    for (const { axis, far } of walls) {
      const y = far ? width : 0;
      if (axis > 0) ribs.push([[x, y, 0], axis === 1 ? [x, y, height] : [x, width, 0]]);
    }
  }
  return (
    <svg class="scene-room" aria-hidden="true">
      {walls.map(({ axis, far, corners }) => (
        <polygon key={`${axis}${far}`} class={`scene-wall-${axis}`} points={svgPoints(lens.outline(corners))} />
      ))}
      <path class="scene-ribs" d={path(ribs)} />
      <path class="scene-sill" d={path([faceOf(room, 0, true).corners.slice(0, 2)])} />
    </svg>
  );
}
