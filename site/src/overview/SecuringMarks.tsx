import type { Placement, Securing } from "../core";
import { boundsOf, facesSeen, type Lens, svgPoints, type Vector } from "../scene";
import { strapsOf } from "./securing";
import { verdictText } from "./strings";

const meshMM = 200;
const [letterPixels, linePixels] = [11, 22];

interface MarksProps {
  securing: readonly Securing[];
  placements: readonly Placement[];
  lens: Lens;
}

/** Bars, nets, blocking and straps, over a view of the load. */
export function SecuringMarks({ securing, placements, lens }: MarksProps) {
  const path = (lines: readonly Vector[][], end = "") =>
    lines
      .map((line) => svgPoints(lens.outline(line)))
      .map((points) => points && `M${points}${end}`)
      .join("");
  return (
    <svg class="overview-securing-marks" aria-hidden="true">
      {securing.map((entry, index) => {
        const box = boundsOf(entry);
        const faces = facesSeen(box, lens.eye).map(({ corners }) => corners);
        const cords = entry.means === "net" ? mesh : entry.means === "strap" ? straps : undefined;
        return (
          <g key={index} data-means={entry.means}>
            <path d={cords ? path(cords(entry, placements)) : path(faces, "z")} />
          </g>
        );
      })}
      {namesOf(securing, lens).map(({ name, x, y, anchor }) => (
        <g key={name}>
          <path class="overview-leader" d={`M${x},${y + 5} ${anchor.join()}`} />
          <text x={x} y={y}>
            {name}
          </text>
        </g>
      ))}
    </svg>
  );
}

/** Each means is named once, along the top of the picture: clear of the load and of each other, in the order of their marks. */
function namesOf(securing: readonly Securing[], lens: Lens) {
  const names = securing
    .filter((entry, index) => securing.findIndex(({ means }) => means === entry.means) === index)
    .map((entry) => {
      const { min, max } = boundsOf(entry);
      const name = verdictText.means[entry.means];
      const letters = name.length + (name.match(/[\u2e80-\ud7ff]/g)?.length ?? 0);
      return {
        name,
        width: letterPixels * (letters + 1),
        anchor: lens.project([max[0], (min[1] + max[1]) / 2, max[2]]),
      };
    })
    .sort((a, b) => a.anchor[0] - b.anchor[0]);
  const room = lens.viewport.width;
  let [free, y, toPlace] = [0, linePixels - 4, names.reduce((sum, { width }) => sum + width, 0)];
  return names.map(({ name, width, anchor }) => {
    if (free > 0 && free + width > room + 1) [free, y] = [0, y + linePixels];
    const left = Math.max(free, Math.min(anchor[0] - width / 2, room - toPlace));
    [free, toPlace] = [left + width, toPlace - width];
    return { name, anchor, x: left + width / 2, y };
  });
}

/** Each strap, up one side of the cargo, over its top and down the other. */
function straps(entry: Securing, placements: readonly Placement[]): Vector[][] {
  return strapsOf(entry, placements).map(({ min, max }) => [
    min,
    [min[0], min[1], max[2]],
    max,
    [max[0], max[1], min[2]],
  ]);
}

/** The cords of a net over the top of its box, and a little way down the door side, where other cargo may stand. */
function mesh(net: Securing): Vector[][] {
  const drape = Math.min(net.height_mm, 2 * meshMM);
  const { min, max } = boundsOf({ ...net, z_mm: net.z_mm + net.height_mm - drape, height_mm: drape });
  const cords = (axis: 0 | 1 | 2) => {
    const count = Math.ceil((max[axis] - min[axis]) / meshMM);
    return Array.from({ length: count + 1 }, (_, n) => min[axis] + ((max[axis] - min[axis]) * n) / count);
  };
  const across = (x: number, z: number): Vector[] => [
    [x, min[1], z],
    [x, max[1], z],
  ];
  const over = (y: number): Vector[] => [
    [min[0], y, max[2]],
    [max[0], y, max[2]],
    [max[0], y, min[2]],
  ];
  return [...cords(0).map((x) => across(x, max[2])), ...cords(2).map((z) => across(max[0], z)), ...cords(1).map(over)];
}
