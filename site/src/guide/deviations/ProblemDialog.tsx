import { CirclePause, PackageX, Ruler, SearchX, Shuffle } from "lucide-preact";
import type { Parcel } from "../../core";
import { shortID } from "../../i18n";
import { Choice, Dialog } from "../../ui";
import { perform } from "../perform";
import type { DeviationProps } from "./DeviationDialog";
import { place } from "./place";
import { deviationText } from "./strings";

const problems = [
  ["no_fit", Shuffle],
  ["set_aside", CirclePause],
  ["correct", Ruler],
  ["missing", SearchX],
  ["damaged", PackageX],
] as const;

export function ProblemDialog({ session, open, parcel }: DeviationProps & { parcel: Parcel }) {
  function choose(type: (typeof problems)[number][0]) {
    open(type === "correct" ? { kind: type, parcel } : undefined);
    if (type === "no_fit") void place(session, { type, parcel: parcel.id }, parcel.id);
    else if (type !== "correct") void perform(session, { type, parcel: parcel.id });
  }
  return (
    <Dialog title={deviationText.problemTitle(shortID(parcel.id))} onClose={() => open(undefined)}>
      {problems.map(([type, icon]) => (
        <Choice key={type} icon={icon} {...deviationText.problems[type]} onClick={() => choose(type)} />
      ))}
    </Dialog>
  );
}
