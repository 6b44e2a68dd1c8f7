import type { Reason } from "../core";
import { formatSize } from "../i18n";
import { reasonText } from "../overview";
import type { Held, RunState } from "../run";
import { Button, usePages } from "../ui";
import { dialogText } from "./dialogs/strings";
import { unitText } from "./units/words";

export interface Row {
  parcel: string;
  why: Held["why"] | "planned" | "loaded";
  reason?: Reason | undefined;
  /** The worker must measure it before it can go on any truck. */
  sizeless?: boolean;
}

const rowsAPage = 20;

/** The parcels that the plan leaves out: those with no size, those held back, then those with no room. */
export function leftOut({ held, sizeless, unplaced }: RunState): Row[] {
  return [
    ...sizeless.map((entry) => ({ ...entry, sizeless: true })),
    ...held,
    ...unplaced.map((entry): Row => ({ ...entry, why: "no_room" })),
  ];
}

/** How many parcels wait for the worker to decide. */
export function awaitingWorker(state: RunState): number {
  const waits = ({ why }: Held) => ["aside", "overdue", "unread", "withdrawn"].includes(why);
  return state.held.filter(waits).length + state.sizeless.filter(waits).length;
}

/** Those with a spot in their order, then those that have none yet. */
export function stillToLoad({ rest, to_come, pieces, loaded, held, unplaced }: RunState): Row[] {
  let ids = rest.map(({ parcel }) => parcel);
  if (to_come > 0) {
    const known = new Set([rest, loaded, held, unplaced].flat().map(({ parcel }) => parcel));
    ids = ids.concat([...pieces.keys()].filter((id) => !known.has(id)));
  }
  return ids.map((parcel) => ({ parcel, why: "planned" }));
}

/** The latest first, since it is the likeliest to be wanted. */
export function inTruck({ loaded }: RunState): Row[] {
  return loaded.map(({ parcel }): Row => ({ parcel, why: "loaded" })).reverse();
}

/** Whether it is there to go on another truck. */
export function goesOnward({ why, sizeless }: Row): boolean {
  return !sizeless && !["missing", "damaged", "cancelled", "handed"].includes(why);
}

interface RowsProps {
  state: RunState;
  rows: Row[];
  /** Given, each row has a button that brings its parcel in. */
  onPick?: (row: Row) => void;
}

export function ParcelRows({ state, rows: all, onPick }: RowsProps) {
  const { rows, pager } = usePages(all, rowsAPage);
  const reasons = state.building
    ? { ...reasonText, too_large: unitText.tooLarge, payload: unitText.tooHeavy }
    : reasonText;
  return (
    <>
      <ul class="guide-rows">
        {rows.map((row) => {
          const piece = state.pieces.get(row.parcel);
          const why = row.why !== "planned" && row.why !== "loaded" && reasons[row.reason ?? row.why];
          return (
            <li key={row.parcel} data-row={row.parcel}>
              <span class="titled">
                <strong>{row.parcel}</strong>
                <span class="muted small">
                  {[!row.parcel.startsWith(piece?.name ?? "") && piece?.name, piece && formatSize(piece), piece?.stop]
                    .filter(Boolean)
                    .join(" · ")}
                </span>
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
