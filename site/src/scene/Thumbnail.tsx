import { useEffect, useRef } from "preact/hooks";
import { flatPainter } from "./flat";
import { Lens, svgPoints } from "./lens";
import type { Box, Solid } from "./picture";
import { boundsOf, type Extent, type Vector } from "./space";
import { useViewport } from "./useViewport";
import "./thumbnail.css";

interface Props {
  label: string;
  vehicle: Extent;
  placements: readonly Box[];
  /** One for each placement. */
  colors: readonly string[];
}

// From the side and a little above, with the door on the right.
const stance = { yaw: -1.2, pitch: 0.35, distance: 6 };
// Pictures that appear together are painted this far apart, so that a page of them never holds up a tap.
const paintGapMS = 30;
let waiting = 0;

/** A small still picture of a load. It needs no WebGL context, so a page can have many. */
export function Thumbnail({ label, vehicle, placements, colors }: Props) {
  const [stage, canvas] = [useRef<HTMLDivElement>(null), useRef<HTMLCanvasElement>(null)];
  const viewport = useViewport(stage);
  const { length_mm: x, width_mm: y, height_mm: z } = vehicle;
  const lens = viewport && new Lens({ min: [0, 0, 0], max: [x, y, z] }, stance, viewport, [4, 4]);
  useEffect(() => {
    if (!lens) return;
    const timer = setTimeout(() => {
      const solids = placements.map((box, n): Solid => ({ ...boundsOf(box), color: colors[n] ?? "", finish: "plain" }));
      if (canvas.current) flatPainter(canvas.current)?.paint(solids, lens);
    }, paintGapMS * waiting++);
    queueMicrotask(() => {
      waiting = 0;
    });
    return () => clearTimeout(timer);
  }, [placements, colors, viewport, x, y, z]);
  const floor: Vector[] = [
    [0, 0, 0],
    [x, 0, 0],
    [x, y, 0],
    [0, y, 0],
  ];
  const front: Vector[] = [
    [0, 0, 0],
    [0, y, 0],
    [0, y, z],
    [0, 0, z],
  ];
  const farSide: Vector[] = [
    [0, y, 0],
    [x, y, 0],
    [x, y, z],
    [0, y, z],
  ];
  return (
    <div ref={stage} class="thumbnail" role="img" aria-label={label}>
      <svg aria-hidden="true">
        {lens && [floor, front, farSide].map((wall, n) => <polygon key={n} points={svgPoints(lens.outline(wall))} />)}
      </svg>
      <canvas ref={canvas} />
    </div>
  );
}
