import { Check, SkipForward } from "lucide-preact";
import { useEffect, useRef } from "preact/hooks";
import type { Securing } from "../core";
import { texts } from "../i18n";
import { SecuringMarks, securingText, verdictText } from "../overview";
import type { RunState, SecuringStep, Session } from "../run";
import { LoadView } from "../scene";
import { Button } from "../ui";
import { perform } from "./actions";
import { play } from "./input/sound";
import "./securing.css";

const text = texts("securingStep");

/** How much of the truck is shown before and behind the securing. */
const aroundMM = 600;

/** Names a step: it differs whenever the worker must put in something else. */
export function stepKey(step: SecuringStep | undefined): string {
  if (!step) return "";
  const { means, x_mm, y_mm, z_mm, length_mm, width_mm, height_mm } = step.securing;
  return [means, x_mm, y_mm, z_mm, length_mm, width_mm, height_mm].join();
}

/** The steps to show now. One that a parcel has gone in past stays open, but no longer hides the picture. */
export function useDueSteps({ securing, loaded, status }: RunState): SecuringStep[] {
  const firstShownAt = useRef(new Map<string, number>()).current;
  // A run that is opened finished has its departure check, and may have left long ago.
  const wasLoading = useRef(false);
  wasLoading.current ||= status === "loading";
  return securing.filter((step) => {
    if (!step.due || !wasLoading.current) return false;
    const shownAt = Math.min(firstShownAt.get(stepKey(step)) ?? loaded.length, loaded.length);
    firstShownAt.set(stepKey(step), shownAt);
    return shownAt === loaded.length;
  });
}

/** When a step is taken off again is the driver's matter, and is left out. */
function where(run: Session, { until: _, ...securing }: Securing): string {
  const place = securingText({ vehicle: run.job.vehicle, stopByID: new Map() }, securing);
  return `${verdictText.means[securing.means]} ${place}`;
}

const moment = (run: Session) => (run.state.value.status === "finished" ? text.beforeDoor : text.before);

export function spokenStep(run: Session, { securing }: SecuringStep): string {
  return `${moment(run)}. ${where(run, securing)}`;
}

/** A bar, blocking, a net or a strap to put in now. It lies over the truck's picture, so the instruction stays readable. */
export function SecuringStepCard({ run, step, more }: { run: Session; step: SecuringStep; more: number }) {
  const { vehicle } = run.job;
  const { loaded, scanned, pieces, instruction } = run.state.value;
  const { securing } = step;
  useEffect(() => play("heed"), [stepKey(step)]);
  const span = [
    Math.max(0, securing.x_mm - aroundMM),
    Math.min(vehicle.length_mm, securing.x_mm + securing.length_mm + aroundMM),
  ] as const;
  return (
    <section class="guide-card guide-securing" data-means={securing.means} aria-label={moment(run)}>
      <div class="guide-securing-title" role="alert">
        <h2>
          {moment(run)}: <strong>{verdictText.means[securing.means]}</strong>
        </h2>
        {more > 0 && <span>{text.more(more)}</span>}
      </div>
      <div class="guide-securing-view">
        <LoadView
          label={text.picture}
          closeUp
          pointer={false}
          placements={loaded}
          current={step.ahead ? instruction?.placement : undefined}
          overlay={(lens) => <SecuringMarks securing={[securing]} placements={run.state.value.loaded} lens={lens} />}
          {...{ vehicle, scanned, pieces, span }}
        />
      </div>
      <p>
        {where(run, securing)} {step.ahead && <strong>{text.ahead}</strong>}
      </p>
      <div class="guide-securing-answers">
        <Button icon={SkipForward} onClick={() => perform(run, { type: "skip_securing", securing })}>
          {text.skip}
        </Button>
        <Button variant="primary" icon={Check} onClick={() => perform(run, { type: "secure", securing })}>
          {text.done}
        </Button>
      </div>
    </section>
  );
}
