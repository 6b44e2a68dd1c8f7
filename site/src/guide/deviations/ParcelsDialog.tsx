import { Flag, Plus } from "lucide-preact";
import { useState } from "preact/hooks";
import { formatSize } from "../../i18n";
import { reasonText } from "../../overview";
import { Button, Dialog, TextField, usePages } from "../../ui";
import { text } from "../strings";
import type { DeviationProps } from "./DeviationDialog";
import { finish } from "./finish";
import { place } from "./place";
import { deviationText } from "./strings";

interface Row {
  parcel: string;
  /** Why it is not in the plan, if it is not. */
  why?: string;
}

/** Every parcel that is not loaded: to bring one back, or to pick one without a scanner. */
export function ParcelsDialog({ session, open }: DeviationProps) {
  const { held, unplaced, rest, pieces, instruction, status } = session.state.value;
  const [query, setQuery] = useState("");
  const wanted = query.trim().toLowerCase();
  const all: Row[] = [
    ...held.map(({ parcel, why, reason }) => ({ parcel, why: reason ? reasonText[reason] : deviationText.whys[why] })),
    ...unplaced.map(({ parcel, reason }) => ({ parcel, why: reasonText[reason] })),
    ...rest.slice(instruction ? 1 : 0),
  ];
  const { rows, pager } = usePages(all.filter(({ parcel }) => parcel.toLowerCase().includes(wanted)), 20);

  function pick({ parcel, why }: Row) {
    open(why ? undefined : { kind: "out_of_turn", parcel, scanned: false });
    if (why) void place(session, { type: "bring_back", parcel }, parcel);
  }
  function end() {
    open(undefined);
    void finish(session);
  }
  const actions = (
    <>
      {status === "loading" && <Button icon={Flag} onClick={end}>{text.finish}</Button>}
      <Button variant="primary" icon={Plus} onClick={() => open({ kind: "add" })}>{deviationText.add}</Button>
    </>
  );
  return (
    <Dialog wide title={deviationText.parcelsTitle} onClose={() => open(undefined)} actions={actions}>
      <TextField label={deviationText.find} hideLabel placeholder={deviationText.find} inputMode="search" value={query} onChange={setQuery} />
      {rows.length === 0 && <p class="muted">{deviationText.noneFound}</p>}
      <ul class="guide-parcels">
        {rows.map((row) => {
          const piece = pieces.get(row.parcel);
          return (
            <li key={row.parcel} data-parcel={row.parcel}>
              <div>
                <strong>{row.parcel}</strong>
                <p class="muted small">{[piece && formatSize(piece), piece?.stop].filter(Boolean).join(" · ")}</p>
              </div>
              {row.why && <span class="guide-why small">{row.why}</span>}
              <Button onClick={() => pick(row)}>{row.why ? deviationText.bringBack : deviationText.loadNow}</Button>
            </li>
          );
        })}
      </ul>
      {pager}
    </Dialog>
  );
}
