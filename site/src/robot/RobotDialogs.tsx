import { useMemo, useState } from "preact/hooks";
import { shortID } from "../i18n";
import { type Session, session } from "../run";
import { LoadView } from "../scene";
import { outbox } from "../storage";
import { Banner, Button, Dialog } from "../ui";
import { ConnectForm, FailureBanner } from "./ConnectForm";
import { disconnect, link, paired } from "./connection";
import { JobOffer } from "./JobOffer";
import { dialogOpen, differenceOpen, failure, offer, phase, refusals } from "./state";
import { text } from "./strings";
import "./robot.css";

/** The shell mounts it once. */
export function RobotDialogs() {
  return (
    <>
      {dialogOpen.value && <LinkDialog />}
      {differenceOpen.value && session.value && <DifferenceDialog run={session.value} />}
    </>
  );
}

function LinkDialog() {
  const [changing, setChanging] = useState(false);
  const open = link.value;
  const close = () => {
    dialogOpen.value = false;
    paired.value = undefined;
  };
  if (!open || changing || paired.value) {
    return (
      <Dialog title={text.connectTitle} onClose={close}>
        <ConnectForm probe={!changing} onDone={() => setChanging(false)} />
      </Dialog>
    );
  }
  const unsent = outbox.value.length;
  const [firstRefusal] = refusals.value;
  const leave = () => {
    close();
    disconnect();
  };
  const actions = (
    <>
      <Button onClick={leave}>{text.disconnect}</Button>
      <Button onClick={() => setChanging(true)}>{text.change}</Button>
      {failure.value && (
        <Button variant="primary" onClick={() => open.retry()}>
          {text.retry}
        </Button>
      )}
    </>
  );
  return (
    <Dialog title={text.phases[phase.value]} onClose={close} actions={actions}>
      <p class="muted small">{open.address.url}</p>
      {failure.value && <FailureBanner failure={failure.value} />}
      {offer.value && <JobOffer link={open} job={offer.value} />}
      {firstRefusal && (
        <Banner tone="warn" title={text.refused(refusals.value.size)}>
          {firstRefusal.join(": ")}
        </Banner>
      )}
      {unsent > 0 ? (
        <Banner title={text.unsent(unsent)}>{text.goOn}</Banner>
      ) : (
        !offer.value && <Banner tone="good" title={text.allSent} />
      )}
    </Dialog>
  );
}

const namesShown = 8;

function DifferenceDialog({ run }: { run: Session }) {
  const { difference, loaded, scanned } = run.state.value;
  const { added = [], removed = [], unseen = [] } = difference ?? {};
  const tags = useMemo(
    () => [
      ...added.slice(0, namesShown).map((box) => ({ box, text: "+" })),
      ...loaded
        .filter(({ parcel }) => unseen.includes(parcel))
        .slice(0, namesShown)
        .map((box) => ({ box, text: `? ${shortID(box.parcel)}` })),
    ],
    [added, unseen, loaded],
  );
  const close = () => {
    differenceOpen.value = false;
  };
  return (
    <Dialog
      wide
      title={text.scanDiffers}
      onClose={close}
      actions={
        <Button variant="primary" onClick={close}>
          {text.understood}
        </Button>
      }
    >
      {added.length > 0 && (
        <Banner tone="warn" title={text.scanAdded(added.length)}>
          {text.scanAddedHint}
        </Banner>
      )}
      {removed.length > 0 && <Banner title={text.scanRemoved} />}
      {unseen.length > 0 && (
        <Banner tone="warn" title={text.scanMissing(unseen.length)}>
          {unseen.slice(0, namesShown).map(shortID).join(", ")}{" "}
          {unseen.length > namesShown && text.more(unseen.length - namesShown)}
          <p>{text.scanMissingHint}</p>
        </Banner>
      )}
      <div class="robot-scene">
        <LoadView
          label={text.scanPicture}
          vehicle={run.job.vehicle}
          scanned={scanned}
          placements={loaded}
          tags={tags}
        />
      </div>
    </Dialog>
  );
}
