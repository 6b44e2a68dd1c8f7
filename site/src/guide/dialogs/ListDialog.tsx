import { useState } from "preact/hooks";
import { Dialog, Segmented, TextField } from "../../ui";
import { leftOut, ParcelRows, type Row, stillToLoad } from "../ParcelRows";
import { text } from "../strings";
import type { DialogProps } from "./Dialogs";
import { dialogText } from "./strings";

/** Finds a parcel without a scanner: to load it out of turn, or to bring it back. */
export function ListDialog({ run, open, close, decide }: DialogProps) {
  const state = run.state.value;
  const [query, setQuery] = useState("");
  const [chosen, setTab] = useState<"planned" | "out">(
    state.held.some(({ why }) => why === "aside") ? "out" : "planned",
  );
  const sought = query.trim().toUpperCase();
  const matches = ({ parcel }: Row) =>
    [parcel, state.pieces.get(parcel)?.barcode].some((code) => code?.toUpperCase().includes(sought));
  const rows = { planned: stillToLoad(state).filter(matches), out: leftOut(state).filter(matches) };
  const other = chosen === "out" ? "planned" : "out";
  const tab = sought && rows[chosen].length === 0 && rows[other].length > 0 ? other : chosen;
  const pick = ({ parcel, why }: Row) => {
    if (parcel === state.instruction?.parcel.id) close();
    else if (why === "planned") open({ kind: "turn", parcel, isWrong: false });
    else decide({ type: "bring_back", parcel });
  };
  return (
    <Dialog title={text.parcels} onClose={close}>
      <Segmented
        hideLabel
        label={dialogText.show}
        options={[
          { value: "planned", label: dialogText.toLoad(rows.planned.length) },
          { value: "out", label: dialogText.leftOut(rows.out.length) },
        ]}
        value={tab}
        onChange={setTab}
      />
      <TextField
        hideLabel
        label={dialogText.search}
        placeholder={dialogText.search}
        inputMode="search"
        value={query}
        onChange={setQuery}
      />
      <div class="guide-list">
        {rows[tab].length === 0 && <p class="muted">{dialogText.none}</p>}
        <ParcelRows key={tab + sought} state={state} rows={rows[tab]} onPick={pick} />
      </div>
    </Dialog>
  );
}
