import type { Parcel, Placement, Unplaced } from "../core";
import type { Update, View } from "./types";

/** A run as the screens see it. A list that an action leaves alone keeps its identity. */
export interface RunState extends View {
  /** Confirmed, in order. */
  loaded: Placement[];
  /** Planned, in order; the instruction is for the first. */
  rest: Placement[];
  unplaced: Unplaced[];
  /** Every piece of the job, by id. */
  pieces: ReadonlyMap<string, Parcel>;
}

export function updated(before: RunState | undefined, update: Update): RunState {
  const { loaded = [], rest = [], unplaced = [], pieces = new Map<string, Parcel>() } = before ?? {};
  const { view, loaded_kept, loaded_added, rest_added, rest_kept } = update;
  return {
    ...view,
    scanned: sameOr(before?.scanned, view.scanned),
    route: sameOr(before?.route, view.route),
    loaded:
      loaded_kept === loaded.length && loaded_added.length === 0
        ? loaded
        : [...loaded.slice(0, loaded_kept), ...loaded_added],
    rest:
      rest_kept === rest.length && rest_added.length === 0
        ? rest
        : [...rest_added, ...rest.slice(rest.length - rest_kept)],
    unplaced: update.unplaced ?? unplaced,
    pieces: withPieces(pieces, update),
  };
}

function sameOr<T>(before: T | undefined, now: T): T {
  return before !== undefined && JSON.stringify(before) === JSON.stringify(now) ? before : now;
}

function withPieces(pieces: ReadonlyMap<string, Parcel>, update: Update): ReadonlyMap<string, Parcel> {
  if (update.pieces.length === 0 && !update.removed) return pieces;
  const changed = new Map(pieces);
  for (const piece of update.pieces) changed.set(piece.id, piece);
  if (update.removed) changed.delete(update.removed);
  return changed;
}
