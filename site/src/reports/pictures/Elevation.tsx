import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { Box, Packaging, Parcel, Securing } from "../../core/types";
import { type Figures, type Swatch, strapsOf, swatchAt } from "../../overview";
import { roundAxis } from "../../scene";
import { text } from "../strings";
import { centred, ink } from "./ink";
import { inLayers } from "./layers";
import type { Frame } from "./oblique";
import { secured } from "./secured";
import { Sight } from "./sight";
import { timber } from "./timber";

interface ElevationProps {
  figures: Figures;
  from: "above" | "left";
  /** A few placements to draw alone, and with no stop numbers. */
  only?: readonly number[];
  /** So many of the first placements are drawn in grey behind those few. */
  behind?: number;
  /** The placements that are in the vehicle, if not all are. */
  aboard?: readonly number[];
  securing?: readonly Securing[];
}

interface Patch extends Frame, Swatch {
  nearness: number;
  packaging?: Packaging | undefined;
  /** A cylinder, seen from its end. */
  isDisc: boolean;
}

// Up to this many are all drawn, since the grid that finds the hidden ones can miss an envelope seen from its edge.
const fewPatches = 400;
// Bold outlines would black out more than this many.
const fewOutlines = 30;
const cellsAlong = 600;

/** The load space with the cab at the left and the door at the right. From above, its left wall is at the foot. */
export function Elevation({ figures, from, only, behind = 0, aboard, securing = [] }: ElevationProps) {
  const length = figures.vehicle.length_mm;
  const height = from === "above" ? figures.vehicle.width_mm : figures.vehicle.height_mm;
  const unit = length / 100;
  const load = useMemo(() => {
    const patches = patchesOf({ figures, from, only, behind, aboard }, height);
    const layers =
      patches.length <= fewPatches
        ? patches.map((patch) => [patch])
        : inLayers(patches, length, height, length / cellsAlong);
    return layers.flatMap((layer) => drawn(layer, unit, from === "left", !only));
  }, [figures, from, only, behind, aboard, length, height, unit]);
  // A strap is hooked at both walls, whatever it goes over.
  const strapsOver = (entry: Securing) =>
    strapsOf(entry, figures.plan.placements).map(({ min: [x_mm, , z_mm], max }) =>
      frameOf({ ...figures.vehicle, x_mm, y_mm: 0, z_mm, length_mm: 0, height_mm: max[2] - z_mm }, from, height),
    );
  return (
    <svg
      class="reports-picture"
      role="img"
      aria-label={text.views[from]}
      viewBox={`${-4 * unit} ${-unit} ${length + 5 * unit} ${height + 2 * unit}`}
      stroke={ink.line}
      stroke-width={unit * (only && only.length < fewOutlines ? 0.3 : 0.1)}
      {...centred}
    >
      <rect fill={ink.room} width={length} height={height} />
      {figures.body !== "container" && (
        <rect fill={ink.cab} x={-3.5 * unit} y={height * 0.15} width={3 * unit} height={height * 0.7} rx={unit} />
      )}
      <g>{load}</g>
      {securing.map((entry) => secured(entry, frameOf(entry, from, height), strapsOver(entry), unit))}
    </svg>
  );
}

/** What shows, from far to near. */
function patchesOf({ figures, from, only, behind = 0, aboard }: ElevationProps, height: number) {
  const { vehicle, plan, scanned, parcels } = figures;
  const patch = (box: Box, { color, mark }: Swatch, parcel?: Parcel): Patch => {
    const nearness = from === "above" ? box.z_mm + box.height_mm : -box.y_mm;
    const { left, right, top, bottom } = frameOf(box, from, height);
    const isDisc = roundAxis(box, parcel) === (from === "above" ? 2 : 1);
    return { left, right, top, bottom, nearness, color, mark, packaging: parcel?.packaging, isDisc };
  };
  const all = [...(vehicle.obstacles ?? []), ...scanned, ...plan.placements.slice(0, behind)].map((box) =>
    patch(box, { color: ink.fixture, mark: "" }),
  );
  // A few chosen parcels are drawn over all else.
  if (only) for (const fixed of all) fixed.nearness -= 2 * (vehicle.width_mm + vehicle.height_mm);
  for (const index of only ?? aboard ?? plan.placements.keys()) {
    const placement = plan.placements[index];
    if (placement) all.push(patch(placement, swatchAt(figures, index), parcels[index]));
  }
  return inSight(all, vehicle.length_mm, height).sort((a, b) => a.nearness - b.nearness);
}

function frameOf(box: Box, from: ElevationProps["from"], height: number): Frame {
  const [low, extent] = from === "above" ? [box.y_mm, box.width_mm] : [box.z_mm, box.height_mm];
  return { left: box.x_mm, right: box.x_mm + box.length_mm, top: height - low - extent, bottom: height - low };
}

function inSight(patches: Patch[], length: number, height: number): Patch[] {
  if (patches.length <= fewPatches) return patches;
  const sight = new Sight({ left: 0, top: 0, right: length, bottom: height }, length / cellsAlong);
  for (const [index, patch] of patches.entries()) sight.add(index, patch, () => patch.nearness);
  return [...sight.seen()].flatMap((index) => patches[index] ?? []);
}

function drawn(layer: readonly Patch[], unit: number, side: boolean, marked: boolean): VNode[] {
  const outlines = new Map<string, string>();
  const marks: VNode[] = [];
  let wood = "";
  for (const { left, top, right, bottom, color, mark, packaging, isDisc } of layer) {
    const [width, height] = [right - left, bottom - top];
    const half = (to: number) => `A${width / 2} ${height / 2} 0 0 1 ${to} ${top + height / 2}`;
    const outline = isDisc
      ? `M${left} ${top + height / 2}${half(right)}${half(left)}Z`
      : `M${left} ${top}H${right}V${bottom}H${left}Z`;
    outlines.set(color, (outlines.get(color) ?? "") + outline);
    if (side) wood += timber(packaging, [width, height], (along, up) => [left + along, bottom - up]);
    // In a few steps only, since a browser sets up a font for each size.
    const size =
      Math.floor(Math.min(3 * unit, height * 0.8, width / Math.max(1, mark.length * 0.7)) / (unit / 2)) * (unit / 2);
    if (!marked || !mark || size <= unit) continue;
    marks.push(
      <text x={left + width / 2} y={top + height / 2} font-size={size} stroke="none">
        {mark}
      </text>,
    );
  }
  if (wood) outlines.set(ink.wood, wood);
  return [...[...outlines].map(([color, d]) => <path d={d} fill={color} />), ...marks];
}
