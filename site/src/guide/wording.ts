import { formatLength, shortID, strings } from "../i18n";
import type { Instruction, Landmark } from "../run";

const words = strings(
  {
    rests: {
      largest: "Lay it flat",
      middle: "Stand it on its long edge",
      smallest: "Stand it on its small end",
      any: "Set it down as it is",
    },
    upright: "Keep it upright",
    facing: { wide: "wide side facing you", narrow: "narrow side facing you" },
    things: { obstacle: "the fixture", scanned: "the earlier cargo" },
    walls: { left: "the left wall", right: "the right wall", behind: "the cab wall" },
    onFloor: "On the floor",
    on: (names: string[]) => `On top of ${names.join(" and ")}`,
    againstWall: (wall: string) => `Against ${wall}`,
    fromWall: (wall: string, gap: string) => `${gap} from ${wall}`,
    beside: (name: string, side: "left" | "right") => `Tight to the ${side} of ${name}`,
    apart: (name: string, side: "left" | "right", gap: string) => `${gap} to the ${side} of ${name}`,
    push: (name: string) => `Push in to ${name}`,
    stopShort: (name: string, gap: string) => `Stop ${gap} short of ${name}`,
  },
  {
    rests: {
      largest: "넓은 면으로 눕히세요",
      middle: "긴 옆면으로 세우세요",
      smallest: "작은 면으로 세우세요",
      any: "그대로 놓으세요",
    },
    upright: "윗면을 위로 두세요",
    facing: { wide: "긴 쪽이 나를 향하게", narrow: "짧은 쪽이 나를 향하게" },
    things: { obstacle: "구조물", scanned: "기존 화물" },
    walls: { left: "왼쪽 벽", right: "오른쪽 벽", behind: "운전석 쪽 벽" },
    onFloor: "바닥에",
    on: (names) => `${names.join(", ")} 위에`,
    againstWall: (wall) => `${wall}에 붙여서`,
    fromWall: (wall, gap) => `${wall}에서 ${gap} 띄워서`,
    beside: (name, side) => `${name} ${side === "left" ? "왼쪽" : "오른쪽"}에 붙여서`,
    apart: (name, side, gap) => `${name} ${side === "left" ? "왼쪽" : "오른쪽"}으로 ${gap} 띄워서`,
    push: (name) => `${name}까지 밀어 넣기`,
    stopShort: (name, gap) => `${name} ${gap} 앞까지`,
  },
);

/** Nobody sets a parcel down more exactly than this. */
const touchingMM = 10;
/** Marks off a parcel's name in a phrase. */
const mark = "\u0001";

export interface Phrase {
  about: "on" | "left" | "right" | "behind";
  /** Plain words and parcels' names by turns, starting with words. */
  parts: string[];
  /** The parcels that it names. */
  parcels: string[];
}

/** How the parcel must lie: the face that goes down, then the side that faces the door. */
export function howWords({ rests, this_side_up, placement }: Instruction): [string, string | undefined] {
  const { length_mm: deep, width_mm: across } = placement;
  const facing = deep === across ? undefined : words.facing[across > deep ? "wide" : "narrow"];
  return [this_side_up ? words.upright : words.rests[rests], facing];
}

/** Where it goes: on what, beside what, and how far in. */
export function wherePhrases({ on, left, right, behind }: Instruction): Phrase[] {
  const under = on.slice(0, 2);
  const onWords =
    on[0]?.kind === "floor" ? words.onFloor : words.on(under.map((landmark) => nameOf(landmark, "behind")));
  // A wall is easier to find than a parcel that is just as near.
  const distance = ({ gap_mm, kind }: Landmark) => Math.max(gap_mm, touchingMM) - Number(kind === "wall");
  const [side, nearest] = distance(right) < distance(left) ? (["right", right] as const) : (["left", left] as const);
  const [back, gap] = [nameOf(behind, "behind"), gapOf(behind)];
  return [
    phrase("on", onWords, under),
    phrase(side, sideWords(nearest, side), [nearest]),
    phrase("behind", gap ? words.stopShort(back, gap) : words.push(back), [behind]),
  ];
}

function sideWords(landmark: Landmark, side: "left" | "right"): string {
  const [name, gap] = [nameOf(landmark, side), gapOf(landmark)];
  if (landmark.kind === "wall") return gap ? words.fromWall(name, gap) : words.againstWall(name);
  // With a neighbour on its left, the parcel stands to the right of that neighbour.
  const opposite = side === "left" ? "right" : "left";
  return gap ? words.apart(name, opposite, gap) : words.beside(name, opposite);
}

function nameOf({ kind, parcel = "" }: Landmark, side: "left" | "right" | "behind"): string {
  if (kind === "parcel") return mark + shortID(parcel).replaceAll(mark, "") + mark;
  return kind === "obstacle" || kind === "scanned" ? words.things[kind] : words.walls[side];
}

function gapOf({ gap_mm }: Landmark): string | undefined {
  return gap_mm <= touchingMM ? undefined : formatLength(Math.round(gap_mm / 10) * 10);
}

function phrase(about: Phrase["about"], sentence: string, landmarks: Landmark[]): Phrase {
  return { about, parts: sentence.split(mark), parcels: landmarks.flatMap(({ parcel }) => parcel || []) };
}
