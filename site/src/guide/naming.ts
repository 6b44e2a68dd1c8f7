import type { Parcel } from "../core";
import { shortID } from "../i18n";
import type { Instruction } from "../run";
import { unitWords } from "./units/words";

/** What to look for. Where any piece of a line will do, the piece's number means nothing, and is left off. */
export function headline({ parcel, twins }: Instruction): string {
  return shortID(twins > 0 ? lineOf(parcel) : parcel.id);
}

/** What the headline does not say already: the whole id, and what is inside. */
export function particulars(instruction: Instruction): string[] {
  const { parcel, unit } = instruction;
  if (unit) return [unitWords(unit), parcel.name ?? []].flat();
  const [line, shown] = [lineOf(parcel), headline(instruction)];
  const isNamedByID = parcel.name?.startsWith(line.replace(/ \(\d+\)$/, ""));
  const id = shown.includes("…") && !isNamedByID ? [instruction.twins > 0 ? line : parcel.id] : [];
  return parcel.name && !shown.startsWith(parcel.name) ? [parcel.name, ...id] : id;
}

/** Words, and not the end of a code: they are set smaller, and may take two lines. */
export function isLong(name: string): boolean {
  return name.length > 8;
}

function lineOf({ id }: Parcel): string {
  return id.replace(/(?<=.)#\d+$/, "");
}
