import type { Bounds } from "./space";

/** A pallet or a crate as boxes that do not overlap: the goods, and the timber round them. */
export interface Parts {
  goods: Bounds;
  timber: Bounds[];
}

/** A Euro pallet's, and near enough any other's. */
export const palletHeightMM = 144;
const boardMM = 22;
const battenMM = 90;

/** A wine glass in a unit square with y down: the mark of what is fragile. */
export const glassPath = "M.26 .08h.48v.22q0 .24-.2 .29v.24h.15v.08h-.38v-.08h.15v-.24q-.2-.05-.2-.29z";
/** Stands for that mark in a label. */
export const glass = "\ue000";

export function paintGlass(pen: CanvasRenderingContext2D, middleX: number, middleY: number, size: number): void {
  const path = new Path2D();
  path.addPath(new Path2D(glassPath), { a: size, d: size, e: middleX - size / 2, f: middleY - size / 2 });
  pen.fill(path);
}

export type Span = readonly [from: number, to: number];
export const block = ([x, X]: Span, [y, Y]: Span, [z, Z]: Span): Bounds => ({ min: [x, y, z], max: [X, Y, Z] });
export const ends = ([from, to]: Span, size: number): Span[] => [
  [from, from + size],
  [to - size, to],
];
export const inset = ([from, to]: Span, by: number): Span => [from + by, to - by];

/** A deck on nine feet. */
export function palletTimber(length: Span, width: Span, [floor, deck]: Span): Bounds[] {
  const scale = Math.min((deck - floor) / palletHeightMM, (length[1] - length[0]) / 500, (width[1] - width[0]) / 500);
  const [batten, under] = [battenMM * scale, deck - 1.6 * boardMM * scale];
  const feet = (span: Span) => [...ends(span, 1.3 * batten), inset(span, (span[1] - span[0]) / 2 - 0.7 * batten)];
  const timber = feet(length).flatMap((x) => feet(width).map((y) => block(x, y, [floor, under])));
  return [...timber, block(length, width, [under, deck])];
}

/** Returns undefined for any other packaging. */
export function partsOf({ min, max }: Bounds, packaging: string | undefined): Parts | undefined {
  if (packaging !== "pallet" && packaging !== "crate") return undefined;
  const [length, width]: [Span, Span] = [
    [min[0], max[0]],
    [min[1], max[1]],
  ];
  // A small one keeps its proportions.
  const scale = Math.min(1, (max[2] - min[2]) / 400, (max[0] - min[0]) / 500, (max[1] - min[1]) / 500);
  const [board, batten, deck] = [boardMM * scale, battenMM * scale, min[2] + palletHeightMM * scale];
  const timber = palletTimber(length, width, [min[2], deck]);
  const [inLength, inWidth] = [inset(length, board), inset(width, board)];
  if (packaging === "crate") {
    const [post, rail]: [Span, Span] = [
      [deck, max[2] - batten],
      [max[2] - batten, max[2]],
    ];
    for (const x of ends(length, board))
      timber.push(block(x, width, rail), ...ends(width, batten).map((y) => block(x, y, post)));
    for (const y of ends(width, board))
      timber.push(block(inLength, y, rail), ...ends(inLength, batten).map((x) => block(x, y, post)));
  }
  return { goods: block(inLength, inWidth, [deck, max[2]]), timber };
}
