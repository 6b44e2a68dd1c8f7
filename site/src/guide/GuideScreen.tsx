import { useRef, useState } from "preact/hooks";
import { RobotPrompt } from "../robot";
import type { Session } from "../run";
import { Page, Spinner, toast } from "../ui";
import { perform, reportFailure, waiting } from "./actions";
import { Controls, mainAction } from "./Controls";
import { Dialogs, type Topic } from "./dialogs/Dialogs";
import { shortTopic } from "./dialogs/ShortDialog";
import { changeText } from "./dialogs/strings";
import { Finished } from "./Finished";
import { InstructionCard, instructionKey } from "./InstructionCard";
import { Interlude } from "./Interlude";
import { play, wakeSound } from "./input/sound";
import { useKeys } from "./input/useKeys";
import { useSettling } from "./input/useSettling";
import { SecuringStepCard, spokenStep, stepKey, useDueSteps } from "./SecuringStep";
import { useScanAndGo } from "./scan/useScanAndGo";
import { spoken, useSpeech } from "./speech";
import { text } from "./strings";
import { Truck } from "./Truck";
import { UnitGuide } from "./units/UnitGuide";
import { useWakeLock } from "./useWakeLock";
import "./guide.css";

const forms: unknown[] = ["correct", "extra", "elsewhere", "stops"] satisfies Topic["kind"][];

export function GuideScreen({ session }: { session: Session }) {
  // An instruction here would be out of date. RunTrouble offers to take the job over.
  if (session.elsewhere.value) return <Page title={text.title} />;
  const { building } = session.state.value;
  return building ? <UnitGuide run={session} building={building} /> : <Guide run={session} />;
}

function Guide({ run }: { run: Session }) {
  const state = run.state.value;
  const { instruction, status } = state;
  const [asked, setTopic] = useState<Topic>();
  // A reminder stands until it is answered, and comes once for each instruction that gives cause for it.
  const [answered, setAnswered] = useState<string>();
  const reminder = state.remind.length > 0 ? [state.loaded.length, ...state.remind].join() : undefined;
  const topic: Topic | undefined = asked ?? (reminder && reminder !== answered ? { kind: "reminder" } : undefined);
  const open = (next: Topic | undefined) => {
    if (topic?.kind === "reminder") setAnswered(reminder);
    setTopic(next);
  };
  const [verified, setVerified] = useState<string>();
  const [step, ...laterSteps] = useDueSteps(state);
  const { settling, tooSoon, dropEarlyTap } = useSettling(
    [instructionKey(instruction), status, state.loaded.length, stepKey(step), topic?.kind].join(),
  );
  useWakeLock();
  const sentence =
    topic?.kind === "reminder" ? changeText.reminder(state.remind.length) : instruction && spoken(instruction);
  useSpeech(step ? spokenStep(run, step) : sentence, instructionKey(instruction));

  /** A label often bears several codes; the first that belongs to a parcel counts. */
  async function check(codes: string[]) {
    const found = await Promise.all(codes.map(run.identify));
    const identity = found.find(({ match }) => match !== "unknown") ?? found[0];
    if (!identity) return;
    // A like parcel does as well as the one asked for, and takes its spot.
    if (identity.alike && identity.parcel) await run.act({ type: "take_now", parcel: identity.parcel });
    const isRight = !!identity.parcel && identity.parcel === run.state.peek().instruction?.parcel.id;
    // With no instruction on screen, any parcel still to be loaded is as good as another.
    const isWrong = !isRight && (identity.match !== "other" || !!run.state.peek().instruction);
    play(isWrong ? "wrong" : "right");
    setVerified(isRight ? identity.parcel : undefined);
    if (isRight) setTopic(undefined);
    else if (identity.match === "other" && identity.parcel)
      setTopic({ kind: "turn", parcel: identity.parcel, isWrong });
    else setTopic(shortTopic(found) ?? { kind: "stranger", code: codes[0] ?? "", loaded: identity.parcel });
  }
  const { takeScan, refusal } = useScanAndGo(run, setTopic);
  // Until a scan is answered, nobody knows that the parcel in hand is the right one.
  const checking = useRef(0);
  function onCodes(codes: string[]) {
    checking.current++;
    void (state.picking?.on && status === "loading" ? takeScan(codes) : check(codes))
      .catch(reportFailure)
      .finally(() => checking.current--);
  }

  useKeys({
    onPedal(event) {
      const action = mainAction(state);
      if (action && !tooSoon(event) && checking.current === 0) void perform(run, action);
    },
    onCode(code) {
      if (!code) {
        play("wrong");
        return toast(text.unread, "warn");
      }
      // A scan must not throw away a half-filled form.
      if (status !== "planned" && !forms.includes(topic?.kind)) onCodes([code]);
    },
  });

  return (
    <div class="guide" data-settling={settling} onClickCapture={dropEarlyTap} onPointerUp={wakeSound}>
      <h1 class="visually-hidden">{text.title}</h1>
      {status === "finished" ? (
        <Finished run={run} open={open} />
      ) : (
        <>
          <Truck job={run.job} state={state} />
          {instruction ? (
            <InstructionCard
              instruction={instruction}
              verified={state.picking?.on ? state.picking.confirms && !refusal : verified === instruction.parcel.id}
              chosenFrom={state.choices.length}
            />
          ) : (
            <Interlude run={run} open={open} />
          )}
          <Controls run={run} open={open} />
        </>
      )}
      {step && <SecuringStepCard run={run} step={step} more={laterSteps.length} />}
      <div class="guide-prompt">
        <RobotPrompt />
      </div>
      {refusal}
      {waiting.value && (
        <div class="guide-card guide-wait">
          <Spinner label={text.wait} />
        </div>
      )}
      {topic && <Dialogs run={run} topic={topic} open={open} onCodes={onCodes} />}
    </div>
  );
}
