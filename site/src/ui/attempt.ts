import { toast } from "./Notice";
import { text } from "./strings";

/** Does what a tap asked for, and says why if it fails. */
export async function attempt(work: () => Promise<unknown>): Promise<void> {
  try {
    await work();
  } catch (error) {
    // The user has cancelled it.
    if (error instanceof DOMException && error.name === "AbortError") return;
    toast(text.failed(error instanceof Error ? error.message : String(error)), "danger");
  }
}
