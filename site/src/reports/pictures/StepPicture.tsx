import type { Box, Packaging } from "../../core/types";
import { type Figures, swatchAt } from "../../overview";
import { type Axis, roundAxis } from "../../scene";
import { text } from "../strings";
import { centred, ink } from "./ink";
import { spreadLabels } from "./labels";
import {
  type Frame,
  faces,
  farToNear,
  frameOf,
  nearness,
  polygon,
  project,
  roundFaces,
  type Solid,
  solidOf,
} from "./oblique";
import { Sight } from "./sight";
import { timber } from "./timber";

/** A placement, by its index in the plan, with the number that it has in the list beside the picture. */
export interface Numbered {
  index: number;
  number: number;
}

interface StepPictureProps {
  figures: Figures;
  label: string;
  numbered: readonly Numbered[];
  /** Whether another placement is in the vehicle at the time. */
  isAboard: (index: number) => boolean;
}

interface Item {
  solid: Solid;
  color: string;
  packaging?: Packaging | undefined;
  round?: Axis | undefined;
  number?: number;
}

// How much of the other load is drawn round a step, as a landmark.
const backdropMM = 250;
const cellsAcross = 140;

/** One step from the door: its parcels coloured and numbered, among the others in grey. */
export function StepPicture({ figures, label, numbered, isAboard }: StepPictureProps) {
  const { vehicle, plan, parcels } = figures;
  const fresh = numbered.flatMap(({ index, number }) => {
    const placement = plan.placements[index];
    const { color } = swatchAt(figures, index);
    if (!placement) return [];
    const parcel = parcels[index];
    return [
      { solid: solidOf(placement), color, packaging: parcel?.packaging, round: roundAxis(placement, parcel), number },
    ];
  });
  const back = Math.max(0, Math.min(...fresh.map(({ solid }) => solid.x0)) - backdropMM);
  const front = Math.min(vehicle.length_mm, Math.max(...fresh.map(({ solid }) => solid.x1)) + backdropMM);
  const all: Item[] = [...fresh, ...backdrop(figures, back, front, isAboard)];

  const room = { x0: back, x1: front, y0: 0, y1: vehicle.width_mm, z0: 0, z1: vehicle.height_mm };
  const frame = frameOf(room);
  const extent = Math.max(frame.right - frame.left, frame.bottom - frame.top);
  const unit = extent / 100;
  const sight = new Sight(frame, extent / cellsAcross);
  for (const [index, { solid }] of all.entries()) sight.add(index, frameOf(solid), (u, v) => nearness(solid, u, v));
  const seen = sight.seen();
  const { left, top, right, bottom } = frame;
  return (
    <svg
      class="reports-picture"
      role="img"
      aria-label={label}
      viewBox={[left - unit, top - unit, right - left + 2 * unit, bottom - top + 8 * unit].map(Math.round).join(" ")}
      font-size={Math.round(unit * 4)}
    >
      <g stroke={ink.line} stroke-width={unit / 5} stroke-linejoin="round">
        <path fill={ink.room} d={walls(room)} />
        {farToNear(all.filter(({ number }, index) => number || seen.has(index))).map(drawn)}
        <Labels fresh={fresh} sight={sight} frame={frame} unit={unit} />
      </g>
      <g fill="currentColor">
        <text x={left} y={bottom + 5 * unit}>
          {text.left}
        </text>
        <text x={left + vehicle.width_mm} y={bottom + 5 * unit} text-anchor="end">
          {text.right}
        </text>
      </g>
    </svg>
  );
}

/** All else that is aboard, cut off at both ends of a stretch of the vehicle. */
function backdrop(figures: Figures, back: number, front: number, isAboard: (index: number) => boolean): Item[] {
  const items: Item[] = [];
  const reaches = (box: Box) => box.x_mm + box.length_mm > back && box.x_mm < front;
  const add = (box: Box, color: string, round?: Axis) => {
    const solid = solidOf(box);
    // A drum that is cut off would look squashed.
    const cut = round ? solid : { ...solid, x0: Math.max(back, solid.x0), x1: Math.min(front, solid.x1) };
    items.push({ color, round, solid: cut });
  };
  for (const box of [...(figures.vehicle.obstacles ?? []), ...figures.scanned]) if (reaches(box)) add(box, ink.fixture);
  figures.plan.placements.forEach((box, index) => {
    if (reaches(box) && isAboard(index)) add(box, ink.backdrop, roundAxis(box, figures.parcels[index]));
  });
  return items;
}

function walls({ x0, x1, y1, z1 }: Solid): string {
  return [
    polygon(project(x0, 0, 0), project(x0, y1, 0), project(x1, y1, 0), project(x1, 0, 0)),
    polygon(project(x0, 0, 0), project(x0, 0, z1), project(x1, 0, z1), project(x1, 0, 0)),
    polygon(project(x0, 0, 0), project(x0, 0, z1), project(x0, y1, z1), project(x0, y1, 0)),
  ].join("");
}

function drawn({ solid, color, packaging, round, number }: Item) {
  const { door, top, right } = round === undefined ? faces(solid) : roundFaces(solid, round);
  if (!number) return <path d={door + top + right} fill={color} stroke={ink.faintLine} />;
  const { x0, y0, z0, x1, y1, z1 } = solid;
  const wood =
    timber(packaging, [y1 - y0, z1 - z0], (along, up) => project(x1, y0 + along, z0 + up)) +
    timber(packaging, [x1 - x0, z1 - z0], (along, up) => project(x0 + along, y1, z0 + up));
  return (
    <>
      <path d={door + top + right} fill={color} />
      {wood && <path class="reports-timber" d={wood} fill={ink.wood} />}
      <path d={top} fill="#fff" fill-opacity={0.35} />
      <path d={right} fill-opacity={0.16} />
    </>
  );
}

interface LabelsProps {
  /** In the order in which they were added to the sight. */
  fresh: readonly (Item & { number: number })[];
  sight: Sight;
  frame: Frame;
  unit: number;
}

/** A parcel that others hide has its door side and its label dashed. */
function Labels({ fresh, sight, frame, unit }: LabelsProps) {
  const digits = Math.max(...fresh.map(({ number }) => String(number).length));
  const [width, height] = [unit * Math.max(5, 1.4 + 2.1 * digits), unit * 5];
  const anchors = fresh.map(({ solid, number }, index) => {
    const shown = sight.middleOf(index);
    const behind = project(solid.x1, (solid.y0 + solid.y1) / 2, (solid.z0 + solid.z1) / 2);
    return { number, solid, at: shown?.at ?? behind, room: shown?.room ?? 0, dashes: shown ? undefined : unit * 0.7 };
  });
  const labels = spreadLabels(anchors, [width, height], frame);
  const whole = Math.round;
  return (
    <g font-size={whole(unit * 3.3)} {...centred}>
      {labels.map(({ number, solid, at, place, dashes }) => (
        <g key={`line ${number}`} stroke-dasharray={dashes}>
          {dashes && <path d={faces(solid).door} fill="none" />}
          {Math.hypot(at[0] - place[0], at[1] - place[1]) > unit && (
            <>
              <path d={polygon(at, place)} stroke-width={unit / 3} stroke-dasharray="none" />
              <circle cx={whole(at[0])} cy={whole(at[1])} r={whole(unit / 2)} />
            </>
          )}
        </g>
      ))}
      {labels.map(({ number, place: [u, v], dashes }) => (
        <g key={number} class="reports-label" transform={`translate(${whole(u)} ${whole(v)})`}>
          <rect
            x={whole(-width / 2)}
            y={whole(-height / 2)}
            width={whole(width)}
            height={whole(height)}
            rx={whole(height / 2)}
            fill="#fff"
            stroke-dasharray={dashes}
          />
          <text stroke="none">{number}</text>
        </g>
      ))}
    </g>
  );
}
