import type { ComponentProps, TargetedPointerEvent } from "preact";
import { useRef } from "preact/hooks";
import type { Box, Placement, Vehicle } from "../core";
import type { Snapped } from "../run";
import { boundsOf, faceOf, facesSeen, type Lens, LoadView, type Pixel, type Solid, svgPoints } from "../scene";
import { pointAt } from "./pointing";
import type { Hand } from "./useHand";

interface HandViewProps extends Omit<ComponentProps<typeof LoadView>, "overlay" | "onPick"> {
  vehicle: Vehicle;
  placements: readonly Placement[];
  hand: Hand;
  held: Snapped | undefined;
  /** Parcels to mark as pinned. */
  pins?: readonly Box[];
  /** Gets the parcel that was tapped. Without it, a tap brings the held parcel there. */
  onPick?: ((parcel: Placement | undefined) => void) | undefined;
  /** The held parcel has been dragged and let go. */
  onRelease?: () => void;
}

// A gloved finger wanders this far in a tap.
const tapSlopPixels = 8;
const mostMarked = 60;

/** The load in three dimensions, with a parcel that can be dragged over it. */
export function HandView({ hand, held, pins = [], onPick, onRelease, ...view }: HandViewProps) {
  const scene = useRef<{ lens: Lens; solids: readonly Solid[] }>(undefined);
  const grip = useRef<{ pointer: number; at: Pixel; toBase: Pixel; dragged: boolean }>(undefined);
  const { placements, vehicle } = view;

  function bringTo(pixel: Pixel) {
    if (!scene.current || !held) return;
    const lifted = new Set([held.placement.parcel, ...held.on_top]);
    // A unit is pointed at as one piece, and not as the cartons that it is drawn with.
    const others = scene.current.solids.flatMap((solid, index, all) => {
      const whole = placements[solid.placement ?? -1];
      if (!whole) return solid;
      const seen = all[index - 1]?.placement === solid.placement;
      return seen || lifted.has(whole.parcel) ? [] : { ...solid, ...boundsOf(whole) };
    });
    hand.move(pointAt(pixel, scene.current.lens, others, vehicle, held.placement));
  }

  const dragging = {
    onPointerDown(event: TargetedPointerEvent<SVGElement>) {
      if (event.button !== 0 || grip.current || !held || !scene.current) return;
      event.stopPropagation();
      event.currentTarget.setPointerCapture(event.pointerId);
      const { min, max } = boundsOf(held.placement);
      const [x, y] = scene.current.lens.project([(min[0] + max[0]) / 2, (min[1] + max[1]) / 2, min[2]]);
      const { clientX, clientY } = event;
      grip.current = {
        pointer: event.pointerId,
        at: [clientX, clientY],
        toBase: [x - clientX, y - clientY],
        dragged: false,
      };
    },
    onPointerMove({ pointerId, clientX, clientY }: PointerEvent) {
      const now = grip.current;
      if (now?.pointer !== pointerId) return;
      now.dragged ||= Math.hypot(clientX - now.at[0], clientY - now.at[1]) > tapSlopPixels;
      if (now.dragged) bringTo([clientX + now.toBase[0], clientY + now.toBase[1]]);
    },
    onPointerUp({ pointerId }: PointerEvent) {
      if (grip.current?.pointer !== pointerId) return;
      if (grip.current.dragged) onRelease?.();
      grip.current = undefined;
    },
    onPointerCancel() {
      grip.current = undefined;
    },
  };

  function overlay(lens: Lens, solids: readonly Solid[]) {
    scene.current = { lens, solids };
    const inWay = new Set(held?.breaches.flatMap(({ in_way }) => in_way));
    const blamed = inWay.size > 0 ? placements.filter(({ parcel }) => inWay.has(parcel)) : [];
    return (
      <svg class="editor-overlay" aria-hidden="true" data-verdict={held?.verdict}>
        <path class="editor-in-way" d={outline(blamed.slice(0, mostMarked), lens)} />
        <path class="editor-pins" d={pins.map((box) => pinMark(box, lens)).join("")} />
        {held && (
          <>
            <polygon class="editor-shadow" points={shadow(held.placement, lens)} />
            <g class="editor-held" {...dragging}>
              <path class="editor-grip" d={outline([held.placement], lens)} />
              {facesSeen(boundsOf(held.placement), lens.eye).map(({ axis, corners }) => (
                <polygon key={axis} class={`editor-face-${axis}`} points={svgPoints(lens.outline(corners))} />
              ))}
            </g>
          </>
        )}
      </svg>
    );
  }
  return (
    // Else a quick drag counts as a flick, and the browser takes the next tap as "stop scrolling".
    <div onTouchMove={(event) => event.cancelable && event.preventDefault()}>
      <LoadView
        {...view}
        overlay={overlay}
        onPick={(index, pixel) => (onPick ? onPick(placements[index ?? -1]) : bringTo(pixel))}
      />
    </div>
  );
}

function outline(boxes: readonly Box[], lens: Lens): string {
  const faces = boxes.flatMap((box) => facesSeen(boundsOf(box), lens.eye));
  return faces
    .map(({ corners }) => svgPoints(lens.outline(corners)))
    .map((points) => points && `M${points}z`)
    .join("");
}

/** Its footprint on the floor, which tells how far in a raised parcel is. */
function shadow(box: Box, lens: Lens): string {
  return svgPoints(lens.outline(faceOf(boundsOf({ ...box, z_mm: 0 }), 2, false).corners));
}

function pinMark(box: Box, lens: Lens): string {
  const [x, y] = lens.project([box.x_mm + box.length_mm, box.y_mm + box.width_mm / 2, box.z_mm + box.height_mm / 2]);
  return `M${x.toFixed(1)} ${y.toFixed(1)}l-6-11a7 7 0 1 1 12 0z`;
}
