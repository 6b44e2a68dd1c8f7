import type { Reason } from "../core";
import { formatSize } from "../i18n";
import { reasonText } from "../overview";
import type { Held, RunState } from "../run";
import { Button, usePages } from "../ui";
import { dialogText } from "./dialogs/strings";

export interface Row {
  parcel: string;
  why: Held["why"] | "planned";
  reason?: Reason | undefined;
}

const rowsAPage = 20;

/** The parcels that the plan leaves out: those held back, then those with no room. */
export function leftOut({ held, unplaced }: RunState): Row[] {
  return [...held, ...unplaced.map((entry): Row => ({ ...entry, why: "no_room" }))];
}

export function stillToLoad({ rest }: RunState): Row[] {
  return rest.map(({ parcel }) => ({ parcel, why: "planned" }));
}

interface RowsProps {
  state: RunState;
  rows: Row[];
  /** Given, each row has a button that brings its parcel in. */
  onPick?: (row: Row) => void;
}

export function ParcelRows({ state, rows: all, onPick }: RowsProps) {
  const { rows, pager } = usePages(all, rowsAPage);
  return (
    <>
      <ul class="guide-rows">
        {rows.map((row) => {
          const piece = state.pieces.get(row.parcel);
          const why = row.why !== "planned" && reasonText[row.reason ?? row.why];
          return (
            <li key={row.parcel} data-row={row.parcel}>
              <span class="titled">
                <strong>{row.parcel}</strong>
                <span class="muted small">{[piece && formatSize(piece), piece?.stop].filter(Boolean).join(" · ")}</span>
                {why && <span class="guide-why small">{why}</span>}
              </span>
              {onPick && <Button onClick={() => onPick(row)}>{dialogText.pick[row.why]}</Button>}
            </li>
          );
        })}
      </ul>
      {pager}
    </>
  );
}
