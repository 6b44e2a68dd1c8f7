import { CoreError } from "../core";
import type { Action, Session } from "../run";
import { StorageError } from "../storage";
import { toast } from "../ui";
import { text } from "./strings";

/** Does an action and says so if it fails. Resolves with whether it changed the run. */
export async function perform(session: Session, action: Action): Promise<boolean> {
  try {
    return await session.act(action);
  } catch (error) {
    sayFailure(error);
    return false;
  }
}

export function sayFailure(error: unknown): void {
  // Storage has its own banner, and after a stale tap the screen already shows what is true.
  if (error instanceof StorageError || (error instanceof CoreError && error.code === "stale")) return;
  toast(text.notDone(error instanceof Error ? error.message : String(error)), "danger");
}
