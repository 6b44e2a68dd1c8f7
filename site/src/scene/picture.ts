import { useContext, useMemo } from "preact/hooks";
import type { Parcel } from "../core/types";
import { isDark } from "../ui";
import { glass, partsOf } from "./freight";
import type { Lens } from "./lens";
import { roundAxis } from "./round";
import { type Axis, type Bounds, boundsOf, type Extent, type Position } from "./space";
import { carrierParts, contentsAt, contentsBlock, type ShownUnit, ShownUnits } from "./units";

export type Box = Position & Extent;

export interface Tag {
  box: Box;
  text: string;
  /** Less loud than the others. */
  quiet?: boolean;
}

type Placed = Box & { parcel?: string };

export interface LoadProps {
  /** What the picture shows, for screen readers. */
  label: string;
  vehicle: Extent & { obstacles?: readonly Box[] | null | undefined };
  /** Cargo that was on board before. It is hatched. */
  scanned?: readonly Box[] | undefined;
  placements?: readonly Placed[] | undefined;
  /** The parcels by id. Given, pallets, crates and cylinders are drawn as such, and what is fragile is marked. */
  pieces?:
    | ReadonlyMap<string, { packaging?: string; shape?: string; fragile?: boolean; length_mm: number }>
    | undefined;
  /** Only the first so many placements are drawn. */
  count?: number | undefined;
  /** A placement's colour as #rrggbb. Keep the function the same between renders, or all is drawn anew. */
  colorOf?: ((index: number) => string | undefined) | undefined;
  /** Up to four characters to print on a placement. */
  labelOf?: ((index: number) => string | undefined) | undefined;
  /** These placements stand out, and the others fade so that they hide nothing. */
  highlight?: ReadonlySet<number> | undefined;
  /** These placements are not drawn. */
  isHidden?: ((index: number) => boolean) | undefined;
  /** Gives each carton inside a unit its own look, in place of the unit's. One with none is not drawn. */
  cartonOf?: ((carton: Parcel) => { color: string; mark: string; faded: boolean } | undefined) | undefined;
  /** The parcel in hand: bright, never hidden, and what the view closes in on. */
  current?: Placed | undefined;
  /** Spots that are filled together with the current one. They are outlined. */
  row?: readonly Box[] | undefined;
  /** Names to pin on boxes. */
  tags?: readonly Tag[] | undefined;
  /** The centre of gravity. */
  marker?: Position | undefined;
  class?: string | undefined;
}

/** A ghost all but vanishes. What is cut away keeps a clear outline. */
export type Finish = "plain" | "hatched" | "ghost" | "cut";

/** One box as a painter needs it. */
export interface Solid extends Bounds {
  color: string;
  finish: Finish;
  label?: string | undefined;
  /** The axis of a cylinder. */
  round?: Axis | undefined;
  /** Its index among the placements, if it is one. */
  placement?: number | undefined;
}

export interface Painter {
  paint(solids: readonly Solid[], lens: Lens): void;
  dispose(): void;
}

/** How bright a face is, by its axis: the door side, a flank, the top. */
export const shades = [0.88, 0.72, 1] as const;
export const bright = "#ffb800";

const palettes = {
  light: { muted: "#c3cad5", fixture: "#6b7686", scanned: "#a99bd1", timber: "#b98a55", carton: "#dcc29a" },
  dark: { muted: "#66748a", fixture: "#3d4859", scanned: "#7565a8", timber: "#96703f", carton: "#b39a72" },
};

// More pallets and crates than a trailer takes are too small on screen for their timber to show.
const mostTimbered = 300;
// Beyond so many cartons, those of the units that went in first are drawn as one block each.
const mostCartons = 6000;

/** Placements that end before `detailFromMM` are drawn as one block, so a close view costs the same in any load. */
export function useSolids(props: LoadProps, detailFromMM = 0): Solid[] {
  const { vehicle, scanned, placements, pieces, count, colorOf, labelOf, highlight, isHidden, cartonOf, current } =
    props;
  const palette = palettes[isDark.value ? "dark" : "light"];
  const units = useContext(ShownUnits);
  return useMemo(() => {
    const solids: Solid[] = [];
    const roundOf = (box: Placed) => roundAxis(box, pieces?.get(box.parcel ?? ""));
    const add = (box: Placed, color: string, finish: Finish, placement?: number) => {
      const { min, max } = boundsOf(box);
      solids.push({ min, max, color, finish, round: roundOf(box), placement });
    };
    let timbered = 0;
    const drawn = placements?.slice(0, count) ?? [];
    const cartonsOf = (box: Placed) => units.get(box.parcel ?? "")?.unit.plan.placements.length ?? 0;
    let cartonsToCome = units.size > 0 ? drawn.reduce((sum, box) => sum + cartonsOf(box), 0) : 0;
    const addUnit = (box: Placed, shown: ShownUnit, color: string, label: string, placement?: number) => {
      const bounds = boundsOf(box);
      const goods = cartonsToCome <= mostCartons ? contentsAt(box, shown) : [contentsBlock(bounds, shown)];
      if (!goods) return false;
      const { kind } = shown.carrier;
      const shell = { pallet: palette.timber, cage: palette.fixture, tote: color }[kind];
      const isTote = kind === "tote";
      for (const part of carrierParts(bounds, shown.carrier))
        solids.push({ ...part, color: shell, finish: "plain", label: isTote ? label : "", placement });
      // A mark on every carton would hide the pattern.
      const top = goods.reduce((most, { max }) => Math.max(most, max[2]), 0);
      const { contents = [], plan } = shown.unit;
      const isOneByOne = cartonOf && goods.length === plan.placements.length;
      const cartons = isOneByOne ? new Map(contents.map((one) => [one.id, one])) : undefined;
      const plain = { color: isTote ? palette.carton : color, mark: isTote ? "" : label, faded: false };
      goods.forEach(({ min, max }, index) => {
        const carton = cartons?.get(plan.placements[index]?.parcel ?? "");
        const look = carton && cartonOf ? cartonOf(carton) : plain;
        if (!look) return;
        const mark = max[2] === top && !look.faded ? look.mark : "";
        solids.push({ min, max, color: look.color, finish: look.faded ? "ghost" : "plain", label: mark, placement });
      });
      return true;
    };
    const addCargo = (box: Placed, color: string, label = "", placement?: number) => {
      const piece = pieces?.get(box.parcel ?? "");
      const marked = piece?.fragile && label.length < 4 ? glass + label : label;
      const shown = piece && units.get(box.parcel ?? "");
      if (shown && addUnit(box, shown, color, marked, placement)) return;
      const bounds = boundsOf(box);
      const parts = timbered < mostTimbered || box === current ? partsOf(bounds, piece?.packaging) : undefined;
      const { min, max } = parts?.goods ?? bounds;
      solids.push({ min, max, color, finish: "plain", label: marked, round: roundOf(box), placement });
      for (const part of parts?.timber ?? [])
        solids.push({ ...part, color: palette.timber, finish: "plain", placement });
      if (parts) timbered++;
    };
    for (const box of vehicle.obstacles ?? []) add(box, palette.fixture, "plain");
    for (const box of scanned ?? []) add(box, palette.scanned, "hatched");
    const distant = { x_mm: 0, y_mm: 0, z_mm: 0, length_mm: 0, width_mm: 0, height_mm: 0 };
    drawn.forEach((box, index) => {
      cartonsToCome -= cartonsOf(box);
      if (isHidden?.(index)) return;
      if (box.x_mm + box.length_mm < detailFromMM) {
        distant.length_mm = Math.max(distant.length_mm, box.x_mm + box.length_mm);
        distant.width_mm = Math.max(distant.width_mm, box.y_mm + box.width_mm);
        distant.height_mm = Math.max(distant.height_mm, box.z_mm + box.height_mm);
      } else if (highlight && !highlight.has(index)) add(box, palette.muted, "ghost", index);
      else addCargo(box, colorOf?.(index) ?? palette.muted, labelOf?.(index), index);
    });
    if (distant.length_mm > 0) add(distant, palette.muted, "plain");
    if (current) addCargo(current, bright);
    return solids;
  }, [
    vehicle.obstacles,
    scanned,
    placements,
    pieces,
    count,
    colorOf,
    labelOf,
    highlight,
    isHidden,
    cartonOf,
    current,
    palette,
    units,
    detailFromMM,
  ]);
}

export function channelsOf(color: string): [red: number, green: number, blue: number] {
  const packed = Number.parseInt(color.slice(1, 7), 16);
  return [packed >> 16, (packed >> 8) & 255, packed & 255];
}

/** A colour mixed with the grey of loaded cargo, so that it never outshines the parcel in hand. */
export function subdued(color: string): string {
  const [own, grey] = [channelsOf(color), channelsOf(palettes[isDark.value ? "dark" : "light"].muted)];
  const mixed = own.map((channel, at) => Math.round(0.4 * channel + 0.6 * (grey[at] ?? 0)));
  return `#${mixed.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

/** Whether black text reads better on this colour than white. */
export function isLight(color: string): boolean {
  const [red, green, blue] = channelsOf(color);
  return 0.3 * red + 0.59 * green + 0.11 * blue > 135;
}
