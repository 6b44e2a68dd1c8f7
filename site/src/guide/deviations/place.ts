import { shortID } from "../../i18n";
import type { Action, Session } from "../../run";
import { toast } from "../../ui";
import { perform } from "../perform";
import { deviationText } from "./strings";

/** Does an action that asks for a spot, and says what became of the parcel if it is not the next one. */
export async function place(session: Session, action: Action, id: string): Promise<void> {
  if (!(await perform(session, action))) return;
  const at = session.state.value.rest.findIndex((placement) => placement.parcel === id);
  if (at < 0) toast(deviationText.noSpot(shortID(id)), "warn");
  if (at > 0) toast(deviationText.laterInTurn(shortID(id)));
}
