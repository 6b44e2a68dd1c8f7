import type { Session } from "../../run";
import { ask } from "../../ui";
import { perform } from "../perform";
import { text } from "../strings";

/** Ends the run, asking first if parcels would stay behind. */
export async function finish(session: Session): Promise<void> {
  const { rest, held } = session.state.value;
  const left = rest.length + held.filter(({ why }) => why === "aside").length;
  if (left === 0 || (await ask({ title: text.finish, body: text.finishQuestion(left), confirm: text.finish }))) {
    await perform(session, { type: "finish" });
  }
}
