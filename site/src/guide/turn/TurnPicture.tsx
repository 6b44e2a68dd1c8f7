import { useRef } from "preact/hooks";
import { formatLengthNumber, units } from "../../i18n";
import { Lens, svgPoints, useViewport, type Vector, vector } from "../../scene";
import { text } from "../strings";
import { Carton, type Looks } from "./Carton";
import { type TurnAxis, turnArrow, turned } from "./pose";
import { useProgress } from "./useProgress";
import "./turn.css";

interface TurnProps {
  looks: Looks;
  turns: readonly TurnAxis[];
}

// From the door like the truck's picture, but a step to the right, so that three sides show.
const stance = { yaw: 0.5, pitch: 0.42, distance: 30 };
const thumbnail = { width: 100, height: 80 };

/** The parcel turning from how it lies on the belt to how it must lie. Give it a new key for each instruction. */
export function TurnPicture({ looks, turns }: TurnProps) {
  const [progress, replay] = useProgress(turns.length);
  const stage = useRef<HTMLSpanElement>(null);
  const viewport = useViewport(stage);
  const lensAt = (step: number) =>
    viewport && lensFor(halfExtents(looks, turns, step), viewport, [Math.min(58, viewport.width / 4.5), 30]);
  return (
    <button type="button" class="guide-turn" data-turning={progress < turns.length} onClick={replay}>
      <span class="visually-hidden">{text.replayTurn}</span>
      {turns.length > 0 && (
        <span class="guide-turn-steps">
          {turns.map((turn, step) => (
            <Step key={turn} looks={looks} turns={turns} step={step} turn={turn} />
          ))}
        </span>
      )}
      <span ref={stage} class="guide-turn-stage">
        <Posed looks={looks} turns={turns} progress={progress} lens={lensAt(progress)} />
        <span class="guide-turn-unit">{units.value}</span>
      </span>
    </button>
  );
}

function Posed({ looks, turns, progress, lens }: TurnProps & { progress: number; lens: Lens | undefined }) {
  const pose = (point: Vector) => turned(point, turns, progress);
  return (
    <svg aria-hidden="true">{lens && <Carton looks={looks} pose={pose} lens={lens} format={formatLengthNumber} />}</svg>
  );
}

/** One turn as a still picture, for whoever looks up after the motion has ended. */
function Step({ looks, turns, step, turn }: TurnProps & { step: number; turn: TurnAxis }) {
  const half = halfExtents(looks, turns, step);
  const lens = lensFor(half, thumbnail, [14, 14]);
  const arrow = turnArrow(turn, half).map((point) => lens.project(point));
  const [[fromX, fromY] = [0, 0], [x, y] = [0, 0]] = arrow.slice(-2);
  const degrees = (Math.atan2(y - fromY, x - fromX) * 180) / Math.PI;
  return (
    <span class="guide-turn-step" data-turn={turn}>
      <svg viewBox={`0 0 ${thumbnail.width} ${thumbnail.height}`} aria-hidden="true">
        <Carton looks={looks} pose={(point) => turned(point, turns, step)} lens={lens} />
        {["guide-turn-halo", "guide-turn-arrow"].map((layer) => (
          <g key={layer} class={layer}>
            <polyline points={svgPoints(arrow)} />
            <path d="M-3-6l10 6l-10 6z" transform={`translate(${x} ${y}) rotate(${degrees})`} />
          </g>
        ))}
      </svg>
      {text.turns[turn]}
    </span>
  );
}

/** Half the room that the parcel takes along each axis, part of the way through its turns. */
function halfExtents({ size }: Looks, turns: readonly TurnAxis[], progress: number): Vector {
  const reach = (own: number) =>
    turned(
      vector((axis) => (axis === own ? size[axis] / 2 : 0)),
      turns,
      progress,
    );
  const [length, width, height] = [reach(0), reach(1), reach(2)];
  return vector((axis) => Math.abs(length[axis]) + Math.abs(width[axis]) + Math.abs(height[axis]));
}

function lensFor(half: Vector, viewport: Lens["viewport"], margin: [number, number]): Lens {
  return new Lens({ min: vector((axis) => -half[axis]), max: half }, stance, viewport, margin);
}
