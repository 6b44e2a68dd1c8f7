import { useMemo } from "preact/hooks";
import type { Vehicle } from "../core";
import { formatSize, shortID } from "../i18n";
import type { RunState } from "../run";
import { LoadView, PlanView } from "../scene";
import { ProgressBar } from "../ui";
import { text } from "./strings";
import { nearerSide } from "./words";

/** The load from the door and from above, with the progress and the parcels to come. */
export function Truck({ vehicle, state }: { vehicle: Vehicle; state: RunState }) {
  const { instruction, loaded, scanned, rest } = state;
  // A better plan sends the same instruction again, which must not redraw or reset the view.
  const spot = JSON.stringify(instruction?.placement);
  const current = useMemo(() => instruction?.placement, [spot]);
  const tags = useMemo(() => {
    const named = instruction ? [instruction.on[0], instruction[nearerSide(instruction)]] : [];
    return named.flatMap((landmark) => {
      const box = loaded.findLast((placement) => placement.parcel === landmark?.parcel);
      return box ? [{ box, text: shortID(box.parcel) }] : [];
    });
  }, [spot, loaded]);
  const total = loaded.length + rest.length;
  const picture = { vehicle, scanned, placements: loaded, current };
  return (
    <section class="guide-truck">
      <div class="guide-progress">
        <strong data-loaded={loaded.length}>{text.progress(loaded.length, total)}</strong>
        <ProgressBar label={text.loadedLabel} value={loaded.length} max={total} />
      </div>
      <div class="guide-scene">
        <LoadView label={text.scene} {...picture} tags={tags} closeUp={state.status === "loading"} />
      </div>
      <div class="guide-aside">
        <div class="guide-above">
          <PlanView label={text.above} {...picture} />
        </div>
        <Upcoming state={state} />
      </div>
    </section>
  );
}

function Upcoming({ state: { rest, pieces, instruction, live, at_hand } }: { state: RunState }) {
  // On a belt, only the parcels that have been measured are sure to come next.
  const upcoming = instruction ? rest.slice(1, live ? Math.min(4, at_hand) : 4) : [];
  if (upcoming.length === 0) return null;
  return (
    <div class="guide-next">
      <h2>{text.next}</h2>
      <ol>
        {upcoming.map((placement) => (
          <li key={placement.parcel}>
            <strong>{shortID(placement.parcel)}</strong>
            <span>{formatSize(pieces.get(placement.parcel) ?? placement)}</span>
          </li>
        ))}
      </ol>
    </div>
  );
}
