import { useEffect, useState } from "preact/hooks";
import { shortID } from "../../i18n";
import { reasonText } from "../../overview";
import type { Preview, Session } from "../../run";
import { Banner, Button, Dialog, Spinner } from "../../ui";
import { perform, sayFailure } from "../perform";
import { text } from "../strings";
import type { DeviationProps } from "./DeviationDialog";
import { place } from "./place";
import { deviationText } from "./strings";

const namesShown = 6;

/** Offers to load a parcel that is not the next, and says what that would cost at delivery. */
export function OutOfTurnDialog({ session, open, id, scanned }: DeviationProps & { id: string; scanned: boolean }) {
  const [preview, setPreview] = useState<Preview>();
  const close = () => open(undefined);
  function take() {
    close();
    void place(session, { type: "take_now", parcel: id }, id);
  }
  useEffect(() => {
    session.preview(id).then(
      // A scan may be a slip of the hand, so it alone never changes the instruction.
      (found) => (found.placement && !found.conflict && !(scanned && session.state.value.instruction) ? take() : setPreview(found)),
      (error) => {
        sayFailure(error);
        close();
      },
    );
  }, []);

  const { conflict, placement, reason } = preview ?? {};
  // A parcel that came too early is still in the plan, and needs only to wait.
  const waits = session.state.value.rest.some(({ parcel }) => parcel === id) && !conflict?.blocks.length;
  function putDown() {
    close();
    if (!waits) void perform(session, { type: "set_aside", parcel: id });
  }
  const actions = preview && (
    <>
      <Button variant={conflict || reason ? "primary" : "secondary"} onClick={putDown}>
        {waits ? deviationText.wait : deviationText.setAside}
      </Button>
      {placement && (
        <Button variant={conflict ? "secondary" : "primary"} onClick={take}>
          {conflict ? deviationText.anyway : deviationText.loadNow}
        </Button>
      )}
    </>
  );
  return (
    <Dialog title={deviationText.outOfTurn(shortID(id))} onClose={close} actions={actions}>
      {scanned && <Banner tone="danger" title={text.wrong} />}
      {!preview && <Spinner label={deviationText.looking} />}
      {reason && <Banner tone="warn" title={deviationText.noSpot(shortID(id))}>{reasonText[reason]}</Banner>}
      {placement && !conflict && <p>{deviationText.fine}</p>}
      {conflict && conflict.blocks.length + conflict.blocked_by.length === 0 && <p>{deviationText.early}</p>}
      <InTheWay session={session} ids={conflict?.blocks} title={deviationText.blocks} />
      <InTheWay session={session} ids={conflict?.blocked_by} title={deviationText.blockedBy} />
    </Dialog>
  );
}

function InTheWay({ session, ids = [], title }: { session: Session; ids: string[] | undefined; title: (count: number) => string }) {
  if (ids.length === 0) return null;
  const { pieces } = session.state.value;
  const stopOf = (id: string) => {
    const stop = pieces.get(id)?.stop;
    return stop ? ` (${session.job.stops?.find((known) => known.id === stop)?.name || stop})` : "";
  };
  return (
    <Banner tone="warn" title={title(ids.length)}>
      {ids.slice(0, namesShown).map((id) => shortID(id) + stopOf(id)).join(", ")}
      {ids.length > namesShown && ` ${deviationText.more(ids.length - namesShown)}`}
    </Banner>
  );
}
