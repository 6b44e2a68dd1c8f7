import {
  ArrowDownToLine,
  ArrowLeftToLine,
  ArrowRightToLine,
  ArrowsUpFromLine,
  ChevronsUp,
  CircleCheck,
  MapPin,
  ShoppingBag,
  Shuffle,
  Snowflake,
  Users,
  Weight,
} from "lucide-preact";
import { formatWeight, shortID } from "../i18n";
import type { Instruction } from "../run";
import { Badge } from "../ui";
import { text } from "./strings";
import { TurnPicture } from "./turn/TurnPicture";
import { howWords, wherePhrases } from "./wording";
import "./instruction.css";

const icons = { on: ArrowDownToLine, left: ArrowLeftToLine, right: ArrowRightToLine, behind: ChevronsUp };

/** Names an instruction: it differs whenever the worker must do something else. */
export function instructionKey(instruction: Instruction | undefined): string {
  return JSON.stringify(instruction?.placement ?? null);
}

/** Which parcel, how it lies and where it goes. `verified` means that its barcode was scanned. */
export function InstructionCard({ instruction, verified }: { instruction: Instruction; verified: boolean }) {
  const { parcel, turns, this_side_up: thisSideUp } = instruction;
  const [how, facing] = howWords(instruction);
  const looks = {
    size: [parcel.length_mm, parcel.width_mm, parcel.height_mm] as const,
    thisSideUp,
    vinyl: parcel.packaging === "vinyl",
  };
  return (
    <section class="guide-card guide-instruction" data-parcel={parcel.id} data-verified={verified}>
      <Identity instruction={instruction} verified={verified} />
      <TurnPicture key={instructionKey(instruction)} looks={looks} turns={turns} />
      <div class="guide-words" aria-live="polite" aria-atomic="true">
        <p class="guide-how">
          <strong>{how}</strong> {facing && <span>{facing}</span>}
        </p>
        <ul class="guide-where">
          {wherePhrases(instruction).map(({ about, parts }) => {
            const Icon = icons[about];
            return (
              <li key={about}>
                <Icon strokeWidth={2.5} aria-hidden="true" />
                <span>{parts.map((part, index) => (index % 2 ? <b key={index}>{part}</b> : part))}</span>
              </li>
            );
          })}
        </ul>
      </div>
    </section>
  );
}

function Identity({ instruction, verified }: { instruction: Instruction; verified: boolean }) {
  const { parcel, stop_number, stop_name, heavy, this_side_up, conflict } = instruction;
  const short = shortID(parcel.id);
  const details = [short !== parcel.id && parcel.id, parcel.name, stop_name || parcel.stop].filter(Boolean);
  return (
    <div class="guide-identity">
      <div class="guide-label" aria-live="polite">
        <h2>{short}</h2>
        <p class="guide-facts">
          {stop_number > 0 && (
            <span>
              <MapPin size={20} aria-hidden="true" />
              {text.stop(stop_number)}
            </span>
          )}
          <span>
            <Weight size={20} aria-hidden="true" />
            {parcel.weight_kg ? formatWeight(parcel.weight_kg) : text.noWeight}
          </span>
        </p>
        <p class="guide-details">
          {verified && (
            <strong>
              <CircleCheck size={20} strokeWidth={3} aria-hidden="true" />
              {text.rightParcel}
            </strong>
          )}
          <span>{details.join(" · ")}</span>
        </p>
      </div>
      <p class="guide-badges">
        {heavy && (
          <Badge tone="danger" icon={Users}>
            {text.heavy}
          </Badge>
        )}
        {this_side_up && (
          <Badge tone="warn" icon={ArrowsUpFromLine}>
            {text.thisSideUp}
          </Badge>
        )}
        {parcel.packaging === "vinyl" && (
          <Badge tone="info" icon={ShoppingBag}>
            {text.vinyl}
          </Badge>
        )}
        {parcel.packaging === "styrofoam" && <Badge icon={Snowflake}>{text.styrofoam}</Badge>}
        {conflict && (
          <Badge tone="warn" icon={Shuffle}>
            {text.outOfTurn}
          </Badge>
        )}
      </p>
    </div>
  );
}
