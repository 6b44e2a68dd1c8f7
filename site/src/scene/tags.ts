import { clamp, type Frame, frameOf, type Lens, overlap, type Pixel } from "./lens";
import type { Solid } from "./picture";
import { isOpaque, pointsInSight } from "./sight";
import { axes, type Bounds, between, cornersOf, firstHit } from "./space";

export const tagHeight = 30;
// Kept free round a tag, and the longest line from a tag to its box, in pixels.
const marginPixels = 4;
const longestLine = 240;
const stepPixels = 12;
// Among more boxes than this, each is far smaller than a tag, which then covers some wherever it goes.
const mostAvoided = 4000;

/** A tag's middle, and the point of its box that its line ends at. */
export interface TagSpot {
  anchor: Pixel;
  middle: Pixel;
}

/**
 * Returns a function that finds a place for one tag after another: on its own box, or else where there is no cargo,
 * and never on anything in `taken` or on an earlier tag. With `inSightOnly`, a box that is hidden gets no tag.
 */
export function tagPlacer(solids: readonly Solid[], lens: Lens, taken: readonly Frame[], inSightOnly: boolean) {
  const used = [...taken];
  const drawn = (solids.length > mostAvoided ? [] : solids)
    .filter(isOpaque)
    .map((solid) => ({ solid, frame: frameOfBox(solid, lens) }));
  const isFree = (frame: Frame) => !used.some((other) => overlap(frame, other));

  function coversOther(frame: Frame, box: Bounds): boolean {
    const near = drawn.filter((one) => overlap(one.frame, frame)).map(({ solid }) => solid);
    return samplesOf(frame).some((pixel) => {
      const seen = near[firstHit(near, lens.eye, lens.ray(pixel)) ?? -1];
      return seen && !axes.every((a) => seen.min[a] >= box.min[a] && seen.max[a] <= box.max[a]);
    });
  }

  return (box: Bounds, width: number): TagSpot | undefined => {
    const anchors = pointsInSight(box, solids, lens)
      .map((point) => lens.project(point))
      .filter((pixel) => isFree(frameOf([pixel])));
    if (!inSightOnly) anchors.push(lens.project(between([box.max[0], box.min[1], box.min[2]], box.max)));
    const [anchor] = anchors;
    if (!anchor) return undefined;
    const [halfWidth, halfHeight] = [width / 2 + marginPixels, tagHeight / 2 + marginPixels];
    const { viewport } = lens;
    const wanted = [
      ...anchors.map((own) => ({ anchor: own, middle: own })),
      ...ringsRound(anchor).map((middle) => ({ anchor, middle })),
    ];
    for (const spot of wanted) {
      const x = clamp(spot.middle[0], halfWidth, viewport.width - halfWidth);
      const y = clamp(spot.middle[1], halfHeight, viewport.height - halfHeight);
      const frame = { left: x - halfWidth, right: x + halfWidth, top: y - halfHeight, bottom: y + halfHeight };
      if (!isFree(frame) || coversOther(frame, box)) continue;
      used.push(frame);
      return { anchor: spot.anchor, middle: [x, y] };
    }
    return undefined;
  };
}

export function frameOfBox(box: Bounds, lens: Lens): Frame {
  return frameOf(cornersOf(box).map((corner) => lens.project(corner)));
}

/** Points round a pixel, the nearest first. */
function ringsRound([x, y]: Pixel): Pixel[] {
  return Array.from({ length: longestLine / stepPixels }, (_, ring) => (ring + 1) * stepPixels).flatMap((radius) =>
    [2, 4, 0, 3, 1, 6, 5, 7].map((eighth): Pixel => {
      const angle = (eighth * Math.PI) / 4;
      return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
    }),
  );
}

/** Points all over the tag in a frame, less the margin. */
function samplesOf({ left, right, top, bottom }: Frame): Pixel[] {
  const width = right - left - 2 * marginPixels;
  const columns = Math.ceil(width / stepPixels);
  return [top + marginPixels, (top + bottom) / 2, bottom - marginPixels].flatMap((y) =>
    Array.from({ length: columns + 1 }, (_, column): Pixel => [left + marginPixels + (width * column) / columns, y]),
  );
}
