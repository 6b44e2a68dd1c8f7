import type { Carrier, Placement } from "../../core";
import { formatLength } from "../../i18n";
import { unitText } from "./words";

const boards = 5;

interface Props {
  carrier: Carrier;
  loaded: readonly Placement[];
  /** What goes in now. */
  now: readonly Placement[];
}

/** A unit from above, as one sees it from a long side. Higher pieces are darker, and those that lie open say how high their tops are. */
export function UnitPicture({ carrier, loaded, now }: Props) {
  const { length_mm: length, width_mm: width, wall_mm: wall = 0, kind } = carrier;
  const rim = length / 50;
  const topOf = (spot: Placement) => spot.z_mm + spot.height_mm;
  const levels = [...new Set(loaded.map(topOf))].sort((a, b) => b - a);
  // Shades go by rank from the top, since the levels that show may be only a little apart.
  const lightness = (spot: Placement) => Math.min(94, 55 + 13 * levels.indexOf(topOf(spot)));
  const covers = (over: Placement, spot: Placement) =>
    topOf(over) > topOf(spot) &&
    Math.abs(2 * (over.x_mm - spot.x_mm) + over.length_mm - spot.length_mm) < over.length_mm + spot.length_mm * 0.7 &&
    Math.abs(2 * (over.y_mm - spot.y_mm) + over.width_mm - spot.width_mm) < over.width_mm + spot.width_mm * 0.3;
  const all = [...loaded, ...now];
  const open = loaded.filter((spot) => !all.some((over) => covers(over, spot)));
  const rect = (spot: Placement) => ({
    x: wall + spot.x_mm,
    y: width - wall - spot.y_mm - spot.width_mm,
    width: spot.length_mm,
    height: spot.width_mm,
  });
  return (
    <svg
      class="unit-picture"
      role="img"
      aria-label={unitText.fromAbove}
      viewBox={`${-rim} ${-rim} ${length + 2 * rim} ${width + 2 * rim}`}
    >
      {kind === "pallet" ? (
        Array.from({ length: boards }, (_, n) => (
          <rect
            key={n}
            class="unit-deck"
            x={0}
            y={(n * width * 0.85) / (boards - 1)}
            width={length}
            height={width * 0.15}
          />
        ))
      ) : (
        <rect class="unit-walls" width={length} height={width} rx={rim} stroke-width={2 * Math.max(wall, rim / 2)} />
      )}
      {[...loaded]
        .sort((a, b) => topOf(a) - topOf(b))
        .map((spot) => (
          <rect
            key={spot.parcel}
            class="unit-in"
            style={{ fill: `hsl(215 14% ${lightness(spot)}%)` }}
            {...rect(spot)}
          />
        ))}
      {open.map((spot) => {
        const box = rect(spot);
        return (
          <text
            key={spot.parcel}
            class="unit-top"
            x={box.x + box.width / 2}
            y={box.y + box.height / 2}
            font-size={Math.min(length / 28, box.width / 5, box.height / 2)}
          >
            {formatLength(topOf(spot))}
          </text>
        );
      })}
      {now.map((spot) => (
        <rect key={spot.parcel} class="unit-now" {...rect(spot)} />
      ))}
    </svg>
  );
}
