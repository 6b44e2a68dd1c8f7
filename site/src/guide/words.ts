// Puts the core's landmarks into a few plain words.
import { formatLength, shortID, strings } from "../i18n";
import type { Instruction, Landmark } from "../run";

const text = strings(
  {
    rests: { largest: "Lay it flat", middle: "Stand it on its side", smallest: "Stand it on its small end", any: "Any side down" },
    upright: "Keep it upright",
    longSide: { x: "long side front to back", y: "long side across" },
    things: { obstacle: "the fixture", scanned: "the cargo already there" },
    floor: "On the floor",
    on: (things: string[]) => `On top of ${things.join(" and ")}`,
    wall: { left: "Against the left wall", right: "Against the right wall", behind: "Against the cab wall" },
    touching: {
      left: (thing: string) => `Right of ${thing}`,
      right: (thing: string) => `Left of ${thing}`,
      behind: (thing: string) => `Pushed back to ${thing}`,
    },
    fromWall: {
      left: (gap: string) => `${gap} from the left wall`,
      right: (gap: string) => `${gap} from the right wall`,
      behind: (gap: string) => `${gap} from the cab wall`,
    },
    apart: {
      left: (thing: string, gap: string) => `${gap} right of ${thing}`,
      right: (thing: string, gap: string) => `${gap} left of ${thing}`,
      behind: (thing: string, gap: string) => `${gap} in front of ${thing}`,
    },
  },
  {
    rests: { largest: "넓은 면으로 눕히기", middle: "옆면으로 세우기", smallest: "가장 좁은 면으로 세우기", any: "어느 면이든 아래로" },
    upright: "똑바로 세운 채로",
    longSide: { x: "긴 변은 앞뒤로", y: "긴 변은 좌우로" },
    things: { obstacle: "고정물", scanned: "기존 화물" },
    floor: "바닥에",
    on: (things) => `${things.join(", ")} 위에`,
    wall: { left: "왼쪽 벽에 붙여서", right: "오른쪽 벽에 붙여서", behind: "안쪽 벽에 붙여서" },
    touching: {
      left: (thing) => `${thing} 오른쪽에 붙여서`,
      right: (thing) => `${thing} 왼쪽에 붙여서`,
      behind: (thing) => `${thing} 앞에 붙여서`,
    },
    fromWall: {
      left: (gap) => `왼쪽 벽에서 ${gap}`,
      right: (gap) => `오른쪽 벽에서 ${gap}`,
      behind: (gap) => `안쪽 벽에서 ${gap}`,
    },
    apart: {
      left: (thing, gap) => `${thing}에서 오른쪽으로 ${gap}`,
      right: (thing, gap) => `${thing}에서 왼쪽으로 ${gap}`,
      behind: (thing, gap) => `${thing}에서 앞으로 ${gap}`,
    },
  },
);

/** A gap smaller than this is no gap to a hand in a glove. */
const touchingMM = 10;

export type Side = "left" | "right" | "behind";

export function poseWords({ placement, rests, this_side_up }: Instruction): string {
  const pose = this_side_up ? text.upright : text.rests[rests];
  const { length_mm: x, width_mm: y } = placement;
  return x === y ? pose : `${pose}, ${text.longSide[x > y ? "x" : "y"]}`;
}

export function supportWords({ on }: Instruction): string {
  return on[0]?.kind === "floor" ? text.floor : text.on(on.slice(0, 2).map(nameOf));
}

/** The side to find the spot by: the nearer, and a wall rather than a parcel if both touch. */
export function nearerSide({ left, right }: Instruction): Side {
  if (Math.max(left.gap_mm, right.gap_mm) < touchingMM) return right.kind === "wall" ? "right" : "left";
  return right.gap_mm < left.gap_mm ? "right" : "left";
}

export function sideWords(instruction: Instruction, side: Side): string {
  const landmark = instruction[side];
  const touches = landmark.gap_mm < touchingMM;
  const gap = formatLength(landmark.gap_mm);
  if (landmark.kind === "wall") return touches ? text.wall[side] : text.fromWall[side](gap);
  return touches ? text.touching[side](nameOf(landmark)) : text.apart[side](nameOf(landmark), gap);
}

function nameOf({ kind, parcel = "" }: Landmark): string {
  return kind === "obstacle" || kind === "scanned" ? text.things[kind] : shortID(parcel);
}
