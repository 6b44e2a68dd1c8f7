import { signal } from "@preact/signals";
import { CoreError } from "../core";
import { shortID, texts } from "../i18n";
import type { Action, RunState, Session } from "../run";
import { StorageError } from "../storage";
import { ask, toast } from "../ui";
import { changeText } from "./dialogs/strings";
import { play } from "./input/sound";
import { goesOnward, leftOut, stillToLoad } from "./ParcelRows";
import { text } from "./strings";
import { unitText } from "./units/words";

let pending = false;

/** An action is taking long enough to notice, as when a long load is planned again. */
export const waiting = signal(false);
const noticeableMS = 400;

/** Carries out what the worker asked for and says how it went. Asked again meanwhile, it does nothing. */
export async function perform(run: Session, action: Action): Promise<void> {
  if (pending) return;
  pending = true;
  const before = run.state.peek();
  const slow = setTimeout(() => {
    waiting.value = true;
  }, noticeableMS);
  try {
    if (await run.act(action)) announce(action, before, run.state.peek());
  } catch (error) {
    const stayed = action.type === "take_out" && action.alone;
    reportFailure(stayed && isRefusal(error) ? changeText.holdsOthers : error);
  } finally {
    clearTimeout(slow);
    pending = waiting.value = false;
  }
}

export const isRefusal = (error: unknown): boolean => error instanceof CoreError && error.code === "refused";

export function reportFailure(error: unknown): void {
  play("wrong");
  // The shell keeps a banner up for as long as storage fails.
  if (error instanceof StorageError) return;
  if (error instanceof CoreError && error.code === "stale") toast(text.stale, "warn");
  else toast(text.failed(error instanceof Error ? error.message : String(error)), "danger");
}

export async function finishAfterAsking(run: Session): Promise<void> {
  const state = run.state.peek();
  const left = stillToLoad(state).length + leftOut(state).filter(goesOnward).length;
  const question = { title: text.finishQuestion, body: left > 0 && text.finishHint(left), confirm: text.finish };
  if (await ask(question)) await perform(run, { type: "finish" });
}

function announce(action: Action, before: RunState, after: RunState): void {
  const id = "parcel" in action ? action.parcel : "piece" in action ? action.piece.id : before.undo?.parcel;
  const name = shortID(id ?? "");
  const { damaged, noRoom, reopened, takeOut } = after.building ? unitText : text.done;
  switch (action.type) {
    case "confirm":
    case "confirm_row":
    case "secure":
      play("confirmed");
      break;
    case "skip_securing":
      if (after.status !== "finished") toast(texts("securingStep").skipped, "warn");
      break;
    case "put":
      play("confirmed");
      if (after.risks.length === 0) toast(text.done.put(shortID(action.placement.parcel)));
      break;
    case "restore_stop": {
      const isOver = after.held.some(
        ({ parcel, why }) => why === "overdue" && after.pieces.get(parcel)?.stop === action.stop,
      );
      toast(isOver ? text.done.turnOver : text.done.restore_stop, isOver ? "warn" : "info");
      break;
    }
    case "cancel_stop":
    case "route":
      toast(text.done[action.type]);
      break;
    case "take_out":
    case "set_aside":
    case "missing":
      toast(text.done[action.type](name));
      break;
    case "damaged":
      toast(damaged(name));
      break;
    case "undo":
      if (before.undo?.type === "finish") toast(reopened);
      else if (before.undo?.type === "secure" || before.undo?.type === "skip_securing")
        toast(texts("securingStep").undone);
      else if (!id || before.undo?.type === "confirm_row") toast(text.done.undoneAll);
      else toast((before.undo?.type === "confirm" ? takeOut : text.done.undone)(name));
      break;
    case "no_fit":
    case "bring_back":
    case "take_now":
    case "correct":
    case "add": {
      const place = after.rest.findIndex(({ parcel }) => parcel === id);
      if (leftOut(after).some(({ parcel }) => parcel === id)) toast(noRoom(name), "warn");
      else if (place < 0 && after.picking?.on) toast(texts("scanAndGo").added(name));
      else if (place !== 0) toast(text.done.later(name));
      else if (action.type === "no_fit") toast(text.done.no_fit(name));
    }
  }
}
