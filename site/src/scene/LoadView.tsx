import { Focus } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useContext, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Body } from "../core/generated/job";
import { Button } from "../ui";
import { unitsApart } from "./apart";
import { Canvas } from "./Canvas";
import { boundsWith, coachwork } from "./coachwork";
import { Exterior } from "./Exterior";
import { face, seenFrom, stretch, type Viewpoint, whole } from "./framing";
import { Lens, type Pixel } from "./lens";
import { Marks, type Sign } from "./Marks";
import { type LoadProps, type Solid, useSolids } from "./picture";
import { Room } from "./Room";
import { cutAway, isOpaque } from "./sight";
import { boundsOf, firstHit, type Vector } from "./space";
import { text } from "./strings";
import { ShownUnits } from "./units";
import { useOrbit } from "./useOrbit";
import { useViewport } from "./useViewport";
import "./scene.css";

// Cargo further in than this is out of reach and all but out of sight.
const detailBehindMM = 1000;
// A load of no more than this is drawn whole, since it costs little and a block would look like a wall.
const mostDrawnWhole = 800;

/** A drag that the browser takes for a flick makes it drop the next tap, even on Confirm. */
const keepFromFlinging = (event: TouchEvent) => event.cancelable && event.preventDefault();

interface LoadViewProps extends LoadProps {
  /** Gets the index of the placement that was tapped, or undefined for a tap beside the load. */
  onPick?: ((index: number | undefined, at: Pixel) => void) | undefined;
  /** Drawn over all else. What it does with a pointer and stops there does not turn the view. */
  overlay?: ((lens: Lens, solids: readonly Solid[]) => ComponentChildren) | undefined;
  /** Looks in from the door, at the part of the truck being loaded, and not at the whole from a corner. */
  closeUp?: boolean | undefined;
  /** With `closeUp`: from where to where along the truck to look, in place of the usual stretch. */
  span?: readonly [number, number] | undefined;
  /** With `closeUp`: moves in to the current parcel, cuts away what hides it, and drops the tags of hidden boxes. */
  atSpot?: boolean | undefined;
  /** Leaves off the vehicle and its signs, for a unit that stands alone. */
  bare?: boolean | undefined;
  /** Draws the vehicle round its load space, as one of that sort and from there. */
  outside?: { body: Body; viewpoint: Viewpoint } | undefined;
  /** False leaves off the arrow over the current parcel. */
  pointer?: boolean | undefined;
}

/** The load in three dimensions. It fills its parent. */
export function LoadView(props: LoadViewProps) {
  const { vehicle, current, closeUp, atSpot, onPick, row } = props;
  const stage = useRef<HTMLDivElement>(null);
  const viewport = useViewport(stage);
  const { body: sort, viewpoint } = props.outside ?? {};
  const parts = useMemo(() => sort && coachwork(vehicle, sort), [vehicle, sort]);
  const units = useContext(ShownUnits);
  const spot = atSpot && (current ?? props.placements?.at(-1));
  const { region, stance } = spot
    ? face(vehicle, spot, row ?? [])
    : closeUp
      ? stretch(props, props.span)
      : parts && viewpoint
        ? seenFrom(viewpoint, boundsWith(vehicle, parts))
        : whole(vehicle);
  const { moved, reset, handlers } = useOrbit(stance, (at) => {
    if (!onPick || !lens) return reset();
    const tangible = solids.filter(isOpaque);
    onPick(tangible[firstHit(tangible, lens.eye, lens.ray(at)) ?? -1]?.placement, at);
  });
  // Each new instruction is seen from the door, where left is left.
  useLayoutEffect(reset, [current?.x_mm, current?.y_mm, current?.z_mm, viewpoint]);

  const lens = useMemo(
    () => viewport && new Lens(region, moved ?? stance, viewport, closeUp || parts ? [10, 24] : [24, 24]),
    [JSON.stringify([region, stance]), viewport, moved, closeUp],
  );
  const all = useSolids(
    props,
    moved || (props.placements?.length ?? 0) <= mostDrawnWhole ? 0 : region.min[0] - detailBehindMM,
  );
  const cuts = atSpot && !moved && lens;
  const solids = useMemo(
    () =>
      cuts && current
        ? cutAway(all, boundsOf(current), cuts.eye)
        : parts
          ? unitsApart(all, props.placements, units)
          : all,
    [all, cuts, current, parts],
  );

  const { width_mm: width, height_mm: height } = vehicle;
  const to = region.max[0];
  // From close by the walls may be out of the picture, so their signs keep to its corners.
  const onWall = (y: number): Vector =>
    atSpot && lens && !moved ? lens.pointAt([y > 0 ? lens.viewport.width : 0, 20]) : [to - 150, y, height * 0.88];
  const signs: Sign[] = closeUp
    ? [
        { name: "left", text: text.left, at: onWall(0) },
        { name: "right", text: text.right, at: onWall(width) },
      ]
    : [
        { name: "cab", text: text.cab, at: [0, width / 2, height * 0.93] },
        { name: "door", text: text.door, at: [to + Math.max(200, to / 25), width / 2, 0] },
      ];
  return (
    <div class={`scene ${closeUp ? "scene-close-up" : ""} ${props.class ?? ""}`} data-cut-away={!!cuts}>
      <div
        ref={stage}
        class="scene-stage scene-orbits"
        role="img"
        aria-label={props.label}
        onTouchMove={closeUp ? keepFromFlinging : undefined}
        {...handlers}
      >
        {lens && (
          <>
            {parts && <Exterior parts={parts} width={width} lens={lens} />}
            {!props.bare && <Room vehicle={vehicle} lens={lens} />}
            <Canvas solids={solids} lens={lens} prefer="webgl" />
            <Marks
              {...props}
              lens={lens}
              signs={
                props.bare ? [] : parts ? signs.filter(({ name }) => name === "door" && viewpoint !== "door") : signs
              }
              pointer={props.pointer ?? true}
              solids={solids}
            />
            {props.overlay?.(lens, solids)}
          </>
        )}
      </div>
      {moved && (
        // Straight after a flick, a browser takes a tap as "stop scrolling" and sends no click.
        <Button class="scene-reset no-print" icon={Focus} onClick={reset} onPointerUp={reset}>
          {text.resetView}
        </Button>
      )}
    </div>
  );
}
