import type { Carrier, Placement } from "../../core";
import { unitText } from "./words";

const boards = 5;

interface Props {
  carrier: Carrier;
  loaded: readonly Placement[];
  /** What goes in now. */
  now: readonly Placement[];
}

/** A unit from above, as one sees it from a long side. Lower pieces are paler. */
export function UnitPicture({ carrier, loaded, now }: Props) {
  const { length_mm: length, width_mm: width, wall_mm: wall = 0, kind } = carrier;
  const rim = length / 50;
  const topOf = (spot: Placement) => spot.z_mm + spot.height_mm;
  const highest = Math.max(1, ...loaded.map(topOf));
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
            style={{ fill: `hsl(215 14% ${88 - (20 * topOf(spot)) / highest}%)` }}
            {...rect(spot)}
          />
        ))}
      {now.map((spot) => (
        <rect key={spot.parcel} class="unit-now" {...rect(spot)} />
      ))}
    </svg>
  );
}
