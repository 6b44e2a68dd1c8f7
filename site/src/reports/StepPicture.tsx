import type { Figures } from "../overview";
import { stopSwatch } from "../overview";
import { faces, farToNear, labelSpot, polygon, project, type Solid, solidOf } from "./oblique";
import type { Step } from "./steps";
import { text } from "./strings";

// How much of the earlier load is drawn behind a step, as a landmark.
const backdropMM = 250;

interface Item {
  solid: Solid;
  color: string;
  number?: number;
}

/** One step from the door: its parcels coloured and numbered, on what is already there in grey. */
export function StepPicture({ figures, step }: { figures: Figures; step: Step }) {
  const { vehicle, scanned, plan, stopNumbers } = figures;
  const fresh = plan.placements.slice(step.from, step.to).map((placement, offset) => ({
    solid: solidOf(placement),
    color: stopSwatch(stopNumbers[step.from + offset] ?? 0).color,
    number: step.from + offset + 1,
  }));
  const back = Math.max(0, Math.min(...fresh.map(({ solid }) => solid.x0)) - backdropMM);
  const front = Math.max(...fresh.map(({ solid }) => solid.x1)) + backdropMM;
  const around = (boxes: Parameters<typeof solidOf>[0][], color: string): Item[] =>
    boxes
      .filter((box) => box.x_mm + box.length_mm > back && box.x_mm < front)
      .map(solidOf)
      .map((solid) => ({ color, solid: { ...solid, x0: Math.max(back, solid.x0), x1: Math.min(front, solid.x1) } }));
  const items = farToNear<Item>([
    ...around([...(vehicle.obstacles ?? []), ...scanned], "#aab1bc"),
    ...around(plan.placements.slice(0, step.from), "#f1f3f6"),
    ...fresh,
  ]);

  const { width_mm: width, height_mm: height } = vehicle;
  const [left, bottom] = project(front, 0, 0);
  const [right, top] = project(back, width, height);
  const unit = Math.max(right - left, bottom - top) / 100;
  const radius = unit * 2.7;
  const solids = items.map(({ solid }) => solid);
  const room = [
    polygon(project(back, 0, 0), project(back, width, 0), project(front, width, 0), project(front, 0, 0)),
    polygon(project(back, 0, 0), project(back, 0, height), project(front, 0, height), project(front, 0, 0)),
    polygon(project(back, 0, 0), project(back, 0, height), project(back, width, height), project(back, width, 0)),
  ];
  return (
    <svg
      class="reports-picture"
      role="img"
      aria-label={text.stepPicture(step.from + 1, step.to)}
      viewBox={`${left - unit} ${top - unit} ${right - left + 2 * unit} ${bottom - top + 8 * unit}`}
      font-size={unit * 4}
    >
      <path class="reports-room" d={room.join("")} />
      {items.map(({ solid, color, number }, index) => {
        const { door, top: lid, right: flank } = faces(solid);
        return (
          <g key={index} class={number ? "reports-fresh" : "reports-earlier"} fill={color}>
            <path d={door + lid + flank} />
            <path class="reports-lid" d={lid} />
            <path class="reports-flank" d={flank} />
          </g>
        );
      })}
      {fresh.map(({ solid, number }) => {
        const { at, hidden } = labelSpot(solid, solids, radius);
        return (
          <g key={number} class={`reports-label ${hidden ? "reports-hidden" : ""}`}>
            {hidden && <path d={faces(solid).door} />}
            <circle cx={at[0]} cy={at[1]} r={radius} />
            <text x={at[0]} y={at[1]} font-size={radius * (number < 100 ? 1.3 : number < 1000 ? 1.05 : 0.75)}>
              {number}
            </text>
          </g>
        );
      })}
      <text x={left} y={bottom + 5 * unit}>
        {text.left}
      </text>
      <text x={left + width} y={bottom + 5 * unit} text-anchor="end">
        {text.right}
      </text>
    </svg>
  );
}
