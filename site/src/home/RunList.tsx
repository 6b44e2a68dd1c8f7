import { Download, Trash2 } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import { formatTime } from "../i18n";
import { navigate } from "../navigation";
import { deleteRun, exportRun, openRun, runFileExtension, screenOf, session, truckOf } from "../run";
import { listRuns, outbox, type RunSummary } from "../storage";
import { ask, attempt, Badge, Button, Card, download, IconButton, usePages } from "../ui";
import { text } from "./strings";

export function useRuns() {
  const [runs, setRuns] = useState<RunSummary[]>([]);
  const [failure, setFailure] = useState<string>();
  const refresh = () => void listRuns().then(setRuns, (error) => setFailure(String(error)));
  // A robot can move the open run on while the list is in sight.
  useEffect(refresh, [session.value?.summary.value]);
  // A unit's run is found under its truck's.
  return { runs: runs.filter((run) => !truckOf(run, runs)), failure, refresh };
}

export function RunList({ title, runs, onChange }: { title: string; runs: RunSummary[]; onChange: () => void }) {
  const { rows, pager } = usePages(runs, 8);
  if (runs.length === 0) return null;
  return (
    <Card title={title} actions={pager}>
      <ul class="home-runs">
        {rows.map((run) => (
          <Row key={run.id} run={run} onChange={onChange} />
        ))}
      </ul>
    </Card>
  );
}

const tones = { planned: "neutral", loading: "info", finished: "good" } as const;

function Row({
  run: { id, status, loaded, parcels, updated, ...run },
  onChange,
}: {
  run: RunSummary;
  onChange: () => void;
}) {
  const name = run.name || text.unnamed;
  async function remove() {
    const unsent = outbox.value.filter((entry) => entry.run === id).length;
    const body = `${text.removeBody} ${unsent > 0 ? text.removeUnsent(unsent) : ""}`;
    if (await ask({ title: text.remove(name), body, confirm: text.removeConfirm, danger: true })) await deleteRun(id);
    onChange();
  }
  return (
    <li>
      <div class="home-run">
        <strong>{name}</strong> <Badge tone={tones[status]}>{text.statuses[status]}</Badge>
        <p class="muted small">
          {text.loaded(loaded, parcels)} · {formatTime(updated)}
        </p>
      </div>
      <IconButton icon={Trash2} label={text.remove(name)} onClick={() => attempt(remove)} />
      <IconButton
        icon={Download}
        label={text.export(name)}
        onClick={() => attempt(async () => download(name + runFileExtension, await exportRun(id)))}
      />
      <Button
        variant={status === "finished" ? "secondary" : "primary"}
        onClick={() => attempt(async () => navigate(screenOf(await openRun(id))))}
      >
        {status === "loading" ? text.goOn : text.open}
      </Button>
    </li>
  );
}
