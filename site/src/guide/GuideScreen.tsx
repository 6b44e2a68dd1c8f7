import { Check, CircleAlert, PackageSearch, ScanBarcode, Undo2 } from "lucide-preact";
import { useState } from "preact/hooks";
import { shortID } from "../i18n";
import { RobotPrompt } from "../robot";
import type { Session } from "../run";
import { Button, toast } from "../ui";
import { type Deviation, DeviationDialog } from "./deviations/DeviationDialog";
import { InstructionCard } from "./InstructionCard";
import { play } from "./input/sound";
import { useKeys } from "./input/useKeys";
import { useSettling } from "./input/useSettling";
import { perform, sayFailure } from "./perform";
import { Standstill } from "./Standstill";
import { text } from "./strings";
import { Truck } from "./Truck";
import { useWakeLock } from "./useWakeLock";
import "./guide.css";

/** One parcel at a time: where it goes, which way round, and one huge button. */
export function GuideScreen({ session }: { session: Session }) {
  const state = session.state.value;
  const { instruction, undo } = state;
  const subject = JSON.stringify([instruction?.placement, state.loaded.length]);
  const { settling, tooSoon, dropEarlyTap } = useSettling(subject);
  const [deviation, setDeviation] = useState<Deviation>();
  const [scanned, setScanned] = useState<string>();
  useWakeLock();

  async function confirm() {
    if (instruction && (await perform(session, { type: "confirm", parcel: instruction.parcel.id }))) play("confirmed");
  }

  async function reverse() {
    if (!undo || !(await perform(session, { type: "undo" }))) return;
    toast(text.undone([undo.parcel && shortID(undo.parcel), text.actions[undo.type]].filter(Boolean).join(", ")));
  }

  // A label often bears several codes, of which the job knows one.
  async function check(codes: string[]) {
    const found = await Promise.all(codes.map(session.identify));
    const { match, parcel } = found.find((identity) => identity.match !== "unknown") ?? { match: "unknown" };
    play(match === "current" ? "right" : "wrong");
    setScanned(match === "current" ? parcel : undefined);
    if (match === "current") setDeviation(undefined);
    else if (match === "other" && parcel) setDeviation({ kind: "out_of_turn", parcel, scanned: true });
    else setDeviation({ kind: "stranger", code: codes[0] ?? "", loaded: parcel });
  }

  useKeys({
    onEnter: (event) => tooSoon(event) || void confirm(),
    onCode: (code) => check([code]).catch(sayFailure),
  });

  const showParcels = () => setDeviation({ kind: "parcels" });
  return (
    <div class="guide" data-settling={settling}>
      <RobotPrompt />
      <div class="guide-body">
        <Truck vehicle={session.job.vehicle} state={state} />
        {instruction ? (
          <InstructionCard instruction={instruction} scanned={scanned === instruction.parcel.id} />
        ) : (
          <Standstill session={session} state={state} onParcels={showParcels} />
        )}
      </div>
      <div class="guide-controls" onClickCapture={dropEarlyTap}>
        <div class="guide-tools">
          <Button icon={Undo2} disabled={!undo} onClick={reverse}>{text.undo}</Button>
          <Button icon={CircleAlert} disabled={!instruction} onClick={() => instruction && setDeviation({ kind: "problem", parcel: instruction.parcel })}>
            {text.problem}
          </Button>
          <Button icon={PackageSearch} onClick={showParcels}>
            {text.parcels}
            {state.held.length > 0 && <span class="guide-count">{state.held.length}</span>}
          </Button>
          <Button icon={ScanBarcode} onClick={() => setDeviation({ kind: "camera" })}>{text.camera}</Button>
        </div>
        <Button class="guide-confirm" variant="good" icon={Check} disabled={!instruction} onClick={confirm}>{text.confirm}</Button>
      </div>
      {deviation && (
        <DeviationDialog session={session} deviation={deviation} open={setDeviation} onCodes={(codes) => check(codes).catch(sayFailure)} />
      )}
    </div>
  );
}
