import {
  ArrowDownToLine,
  ArrowLeftToLine,
  ArrowRightToLine,
  ArrowUpFromLine,
  ArrowUpToLine,
  CircleCheck,
  ShoppingBag,
  TriangleAlert,
  Weight,
} from "lucide-preact";
import { formatWeight, shortID } from "../i18n";
import type { Instruction } from "../run";
import { Badge } from "../ui";
import { deviationText } from "./deviations/strings";
import { text } from "./strings";
import { TurnPicture } from "./turn/TurnPicture";
import { nearerSide, poseWords, sideWords, supportWords } from "./words";

/** Which parcel, which way round, and where. `scanned` says that its barcode has been checked. */
export function InstructionCard({ instruction, scanned }: { instruction: Instruction; scanned: boolean }) {
  const { parcel, placement, turns, this_side_up: thisSideUp, conflict } = instruction;
  const vinyl = parcel.packaging === "vinyl";
  const side = nearerSide(instruction);
  const Across = side === "left" ? ArrowLeftToLine : ArrowRightToLine;
  const stop = instruction.stop_number > 0 && text.stop(instruction.stop_number, instruction.stop_name || (parcel.stop ?? ""));
  return (
    <section class="guide-card" data-parcel={parcel.id} data-orientation={placement.orientation} aria-live="polite">
      <header class={`guide-who ${scanned ? "guide-who-right" : ""}`}>
        <h1>{shortID(parcel.id)}</h1>
        <strong class="guide-weight">{parcel.weight_kg ? formatWeight(parcel.weight_kg) : text.noWeight}</strong>
        <p>{[shortID(parcel.id) !== parcel.id && parcel.id, stop, parcel.name].filter(Boolean).join(" · ")}</p>
      </header>
      <div class="guide-marks">
        {scanned && <Badge tone="good" icon={CircleCheck}>{text.right}</Badge>}
        {instruction.heavy && <Badge tone="danger" icon={Weight}>{text.heavy}</Badge>}
        {thisSideUp && <Badge tone="info" icon={ArrowUpFromLine}>{text.thisSideUp}</Badge>}
        {vinyl && <Badge tone="info" icon={ShoppingBag}>{text.vinyl}</Badge>}
        {parcel.packaging === "styrofoam" && <Badge>{text.styrofoam}</Badge>}
        {conflict && (
          <Badge tone="warn" icon={TriangleAlert}>
            {deviationText.conflictBadge(conflict.blocks.length + conflict.blocked_by.length)}
          </Badge>
        )}
      </div>
      <TurnPicture
        key={`${parcel.id} ${placement.orientation}`}
        looks={{ size: [parcel.length_mm, parcel.width_mm, parcel.height_mm], thisSideUp, vinyl }}
        turns={turns}
      />
      <div class="guide-words">
        <p class="guide-pose">{poseWords(instruction)}</p>
        <ul>
          <li>
            <ArrowDownToLine aria-hidden="true" />
            {supportWords(instruction)}
          </li>
          <li data-side={side}>
            <Across aria-hidden="true" />
            {sideWords(instruction, side)}
          </li>
          <li>
            <ArrowUpToLine aria-hidden="true" />
            {sideWords(instruction, "behind")}
          </li>
        </ul>
      </div>
    </section>
  );
}
