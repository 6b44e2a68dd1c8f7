import { useEffect, useState } from "preact/hooks";
import type { Job } from "../core";
import { formatSize } from "../i18n";
import { navigate } from "../navigation";
import { openRun, type Session, screenOf, session } from "../run";
import { pieceCount } from "../setup";
import { listRuns, outbox, type RunSummary } from "../storage";
import { ask, Button, Spinner } from "../ui";
import { FailureBanner } from "./ConnectForm";
import { asFailure, type LinkFailure } from "./failure";
import type { Link } from "./link";
import { dialogOpen } from "./state";
import { text } from "./strings";

/** The robot's job, to take or to go on with. It never takes the place of an unfinished one without a yes. */
export function JobOffer({ link, job }: { link: Link; job: Job }) {
  const [earlier, setEarlier] = useState<RunSummary | null>();
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState<LinkFailure>();
  useEffect(() => {
    listRuns().then(
      (runs) => setEarlier(runs.find(({ robot }) => robot?.jobId === (job.id ?? "")) ?? null),
      (error) => setFailure(asFailure(error)),
    );
  }, [job.id]);

  async function open(run: () => Promise<Session>) {
    if (!(await mayLeave())) return;
    setBusy(true);
    try {
      const opened = await run();
      dialogOpen.value = false;
      navigate(screenOf(opened));
    } catch (error) {
      setFailure(asFailure(error));
    }
    setBusy(false);
  }

  const unfinished = earlier && earlier.status !== "finished";
  const facts = [
    text.parcels(pieceCount(job.parcels)),
    job.stops?.length && text.stops(job.stops.length),
    formatSize(job.vehicle),
  ];
  return (
    <section class="card">
      <div>
        <p class="muted small">{text.robotJob}</p>
        <h3>{job.id || text.unnamedJob}</h3>
        <p>{facts.filter(Boolean).join(" · ")}</p>
        {earlier && !unfinished && <p class="muted">{text.takenBefore}</p>}
      </div>
      {failure && <FailureBanner failure={failure} />}
      {busy && <Spinner label={text.taking} />}
      {!busy && earlier !== undefined && (
        <Button
          variant="primary"
          large
          onClick={() => open(unfinished ? () => openRun(earlier.id) : () => link.take())}
        >
          {unfinished ? text.resume : earlier ? text.takeAgain : text.take}
        </Button>
      )}
    </section>
  );
}

async function mayLeave(): Promise<boolean> {
  const summary = session.peek()?.summary.peek();
  if (!summary || summary.status === "finished") return true;
  const unsent = outbox.peek().filter(({ run }) => run === summary.id).length;
  const body = `${text.leaveBody(summary.loaded, summary.parcels)} ${unsent > 0 ? text.leaveUnsent(unsent) : ""}`;
  return ask({ title: text.leaveTitle, body, confirm: text.leave, cancel: text.stay });
}
