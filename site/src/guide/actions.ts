import { signal } from "@preact/signals";
import { CoreError } from "../core";
import { shortID } from "../i18n";
import type { Action, RunState, Session } from "../run";
import { StorageError } from "../storage";
import { ask, toast } from "../ui";
import { play } from "./input/sound";
import { text } from "./strings";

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
    reportFailure(error);
  } finally {
    clearTimeout(slow);
    pending = waiting.value = false;
  }
}

export function reportFailure(error: unknown): void {
  play("wrong");
  // The shell keeps a banner up for as long as storage fails.
  if (error instanceof StorageError) return;
  if (error instanceof CoreError && error.code === "stale") toast(text.stale, "warn");
  else toast(text.failed(error instanceof Error ? error.message : String(error)), "danger");
}

export async function finishAfterAsking(run: Session): Promise<void> {
  const { rest, unplaced, held } = run.state.peek();
  const left = rest.length + unplaced.length + held.filter(({ why }) => why === "aside" || why === "no_room").length;
  const question = { title: text.finishQuestion, body: left > 0 && text.finishHint(left), confirm: text.finish };
  if (await ask(question)) await perform(run, { type: "finish" });
}

function announce(action: Action, before: RunState, after: RunState): void {
  const id = "parcel" in action ? action.parcel : "piece" in action ? action.piece.id : before.undo?.parcel;
  const name = shortID(id ?? "");
  switch (action.type) {
    case "confirm":
      play("confirmed");
      break;
    case "set_aside":
    case "missing":
    case "damaged":
      toast(text.done[action.type](name));
      break;
    case "undo":
      toast(!id ? text.done.reopened : text.done[before.undo?.type === "confirm" ? "takeOut" : "undone"](name));
      break;
    case "no_fit":
    case "bring_back":
    case "take_now":
    case "correct":
    case "add": {
      const place = after.rest.findIndex(({ parcel }) => parcel === id);
      if (place < 0) toast(text.done.noRoom(name), "warn");
      else if (place > 0) toast(text.done.later(name));
      else if (action.type === "no_fit") toast(text.done.no_fit(name));
    }
  }
}
