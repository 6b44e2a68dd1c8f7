import { Sparkles } from "lucide-preact";
import { useState } from "preact/hooks";
import type { Job } from "../core";
import { Banner, Button, Dialog } from "../ui";
import { RoadBasis } from "./basis";
import type { RoadFields } from "./edits";
import { RoadsPanel } from "./RoadsPanel";
import { text } from "./strings";

interface Props {
  job: Job;
  /** Without it, the roads are fixed. */
  onReplan: ((part: RoadFields) => void) | undefined;
}

/** The basis of trips that are planned. New roads reach the job only together with new trips, so the two never disagree. */
export function PlannedRoads({ job, onReplan }: Props) {
  const [changes, setChanges] = useState<{ part: RoadFields; job: Job }>();
  const close = () => setChanges(undefined);
  const changed = !!changes && Object.keys(changes.part).length > 0;
  function replan() {
    close();
    if (changes) onReplan?.(changes.part);
  }
  const actions = (
    <Button variant="primary" icon={Sparkles} disabled={!changed} onClick={replan}>
      {text.replan}
    </Button>
  );
  return (
    <div class="row">
      <RoadBasis job={job} />
      {onReplan && job.stops?.length ? (
        <Button onClick={() => setChanges({ part: {}, job })}>{text.change}</Button>
      ) : null}
      {changes && (
        <Dialog title={text.title} wide actions={actions} onClose={close}>
          <RoadsPanel
            job={changes.job}
            onChange={(part) =>
              setChanges((now) => now && { part: { ...now.part, ...part }, job: { ...now.job, ...part } })
            }
          />
          {changed && <Banner>{text.replanHint}</Banner>}
        </Dialog>
      )}
    </div>
  );
}
