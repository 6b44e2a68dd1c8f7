import type { Figures } from "../overview";
import { stopSwatch } from "../overview";
import { type Solid, solidOf } from "./oblique";
import { text } from "./strings";

interface ElevationProps {
  figures: Figures;
  from: "above" | "left";
  /** The placements to draw. Without it all are drawn, each with its stop's number. */
  only?: readonly number[];
}

/** The load space with the cab at the left and the door at the right. From above, its left wall is at the foot. */
export function Elevation({ figures: { vehicle, plan, scanned, stopNumbers }, from, only }: ElevationProps) {
  const length = vehicle.length_mm;
  const height = from === "above" ? vehicle.width_mm : vehicle.height_mm;
  const rectangle = (s: Solid) => {
    const [low, high] = from === "above" ? [s.y0, s.y1] : [s.z0, s.z1];
    return { x: s.x0, y: height - high, width: s.x1 - s.x0, height: high - low };
  };
  const fixed = [...(vehicle.obstacles ?? []), ...scanned].map((box) => ({
    solid: solidOf(box),
    color: "#aab1bc",
    mark: "",
  }));
  const parcels = (only ?? [...plan.placements.keys()]).flatMap((index) => {
    const placement = plan.placements[index];
    return placement ? [{ solid: solidOf(placement), ...stopSwatch(stopNumbers[index] ?? 0) }] : [];
  });
  const nearness = ({ solid }: { solid: Solid }) => (from === "above" ? solid.z1 : -solid.y0);
  const items = only ? [...fixed, ...parcels] : [...fixed, ...parcels].sort((a, b) => nearness(a) - nearness(b));
  const unit = length / 100;
  return (
    <svg
      class="reports-picture"
      role="img"
      aria-label={text.views[from]}
      viewBox={`${-4 * unit} ${-unit} ${length + 5 * unit} ${height + 2 * unit}`}
    >
      <rect class="reports-room" width={length} height={height} />
      <rect class="reports-cab" x={-3.5 * unit} y={height * 0.15} width={3 * unit} height={height * 0.7} rx={unit} />
      {items.map(({ solid, color, mark }, index) => {
        const box = rectangle(solid);
        const size = Math.min(3 * unit, box.height * 0.8, box.width / Math.max(1, mark.length * 0.7));
        return (
          <g key={index} class="reports-flat">
            <rect {...box} fill={color} />
            {!only && mark && size > unit && (
              <text x={box.x + box.width / 2} y={box.y + box.height / 2} font-size={size}>
                {mark}
              </text>
            )}
          </g>
        );
      })}
    </svg>
  );
}
