import type { Session } from "../run";
import { Banner, Button, Dialog } from "../ui";
import { reportFailure } from "./actions";
import { text } from "./strings";

/** What keeps the open run from being changed. It shows over every screen of the job. */
export function RunTrouble({ session, onLeave }: { session: Session; onLeave: () => void }) {
  const failure = session.storageFailure.value;
  if (session.elsewhere.value) {
    const actions = (
      <>
        <Button onClick={onLeave}>{text.jobs}</Button>
        <Button variant="primary" onClick={() => session.takeOver().catch(reportFailure)}>
          {text.takeOver}
        </Button>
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
      <Banner tone="danger" title={text.notStored}>
        {failure.code === "full" ? text.diskFull : failure.message}
      </Banner>
    </div>
  );
}
