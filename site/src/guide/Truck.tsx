import { useMemo } from "preact/hooks";
import type { Job, Parcel } from "../core";
import { formatNumber, lengthInUnits, shortID, units } from "../i18n";
import { goesByProduct, productSwatch } from "../overview";
import { productsOfRun } from "../products";
import type { RunState } from "../run";
import { LoadView, PlanView, subdued } from "../scene";
import { isDark, ProgressBar } from "../ui";
import { instructionKey } from "./InstructionCard";
import { isLong } from "./naming";
import { scanText } from "./scan/words";
import { text } from "./strings";
import { Warnings } from "./Warnings";

const upcoming = 3;

/** The colour of the parcel loaded last. */
export const lastColor = () => (isDark.value ? "#5b8fe0" : "#6ea3f7");

/** The load from the door and from above, with the progress and the parcels to come. */
export function Truck({ job, state }: { job: Job; state: RunState }) {
  const { vehicle } = job;
  const { instruction, loaded, rest, scanned, pieces } = state;
  const tint = lastColor();
  // A better plan for the rest brings a new state with the same instruction, and must not cause a redraw.
  const shown = useMemo(() => {
    const { spot, on = [] } = instruction ?? {};
    const last = loaded.at(-1);
    const below = loaded.findLast(({ parcel }) => parcel === on[0]?.parcel);
    // Pieces of one line bear one label, so a tag would not tell them apart.
    const tags = [
      last && { box: last, text: text.last },
      below &&
        below !== last &&
        !/.#\d+$/.test(below.parcel) && { box: below, text: shortID(below.parcel), quiet: true },
    ];
    // Colours tell nothing where every piece is a product of its own, as on a belt.
    const products = goesByProduct(state.route) ? productsOfRun(job, pieces) : undefined;
    const swatchAt = (index: number) => {
      const piece = pieces.get(loaded[index]?.parcel ?? "");
      return piece && products && products.of(piece).count > 1 ? productSwatch(products, piece) : undefined;
    };
    return {
      current: instruction?.placement,
      tags: tags.filter((tag) => !!tag).filter(({ box }) => spot?.in_sight.includes(box.parcel)),
      colorOf: (index: number) => {
        if (index === loaded.length - 1) return tint;
        const swatch = swatchAt(index);
        return swatch && subdued(swatch.color);
      },
      labelOf: (index: number) => swatchAt(index)?.mark,
    };
  }, [text.last, instructionKey(instruction), loaded, tint]);

  const known = loaded.length + rest.length + state.to_come + state.held.filter(({ why }) => why === "aside").length;
  const total = Math.max(known, state.expected ?? 0);
  const first = instruction ? 1 : 0;
  const isChoice = state.choices.length > 1;
  const count = isChoice ? Math.min(upcoming, state.choices.length - 1) : upcoming;
  const picking = state.picking?.on ? state.picking : undefined;
  const nextIDs = picking?.first ?? rest.slice(first, first + count).map(({ parcel }) => parcel);
  const next = nextIDs.flatMap((id) => pieces.get(id) ?? []);
  const load = { vehicle, scanned, pieces, row: state.row.slice(1), placements: loaded, ...shown };
  return (
    <section class="guide-card guide-truck">
      <div class="guide-progress">
        <p>
          <strong data-loaded={loaded.length}>{formatNumber(loaded.length)}</strong> /{" "}
          {total > known ? text.expect.about(total) : formatNumber(total)}{" "}
          <span class="muted small">{text.loaded}</span>
        </p>
        <ProgressBar label={text.progress} value={loaded.length} max={total} />
      </div>
      <Warnings state={state} />
      <div class="guide-view">
        <LoadView label={text.truck} closeUp atSpot {...load} />
      </div>
      <div class="guide-plan">
        <PlanView label={text.fromAbove} {...load} />
      </div>
      <div class="guide-next">
        {picking && picking.left.length > 0 && (
          <p class="guide-open-stop">
            {picking.stop && <span>{text.stop(state.route.indexOf(picking.stop) + 1)}</span>}
            {scanText.left(picking.left.length)}
          </p>
        )}
        {next.length > 0 && <h2>{picking ? scanText.first : isChoice ? text.notYet : text.next}</h2>}
        <ol>
          {next.map((parcel) => (
            <li key={parcel.id}>
              <strong data-long={isLong(calledBy(parcel))}>{calledBy(parcel)}</strong>
              <span>{roughSize(parcel)}</span>
            </li>
          ))}
        </ol>
      </div>
    </section>
  );
}

/** Any piece of a line will do, so its goods say more than its number. */
function calledBy({ id, name }: Parcel): string {
  return shortID(name && /.#\d+$/.test(id) && !id.startsWith(name) ? name : id);
}

/** Whole units are enough to spot a parcel in a pile. */
function roughSize({ length_mm, width_mm, height_mm }: Parcel): string {
  const sides = [length_mm, width_mm, height_mm].map((mm) => Math.max(1, Math.round(lengthInUnits(mm))));
  return `${sides.join("×")} ${units.value}`;
}
