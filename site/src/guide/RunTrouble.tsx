import type { Session } from "../run";
import { Banner, Button, Dialog } from "../ui";
import { sayFailure } from "./perform";
import { text } from "./strings";

/** What keeps the open run from being changed. It shows over every screen of the job. */
export function RunTrouble({ session, onLeave }: { session: Session; onLeave: () => void }) {
  const failure = session.storageFailure.value;
  if (session.elsewhere.value) {
    const actions = (
      <>
        <Button onClick={onLeave}>{text.home}</Button>
        <Button variant="primary" onClick={() => session.takeOver().catch(sayFailure)}>{text.takeOver}</Button>
      </>
    );
    return (
      <Dialog title={text.elsewhere} actions={actions}>
        <p>{text.elsewhereHint}</p>
      </Dialog>
    );
  }
  if (!failure) return null;
  return (
    <div class="guide-trouble no-print">
      <Banner tone="danger" title={text.notStored}>{failure.code === "full" ? text.diskFull : failure.message}</Banner>
    </div>
  );
}
