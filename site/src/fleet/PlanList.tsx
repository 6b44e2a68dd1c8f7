import { Pencil, Route, Trash2 } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import { formatTime } from "../i18n";
import { navigate } from "../navigation";
import { attempt, Button, Card, Dialog, IconButton, TextField, usePages } from "../ui";
import { deletePlan, openPlan, renamePlan } from "./plans";
import type { Label } from "./shelf";
import { dispatch, dispatchLoaded, plans, reloadDispatch } from "./state";
import { dayText, text } from "./strings";

const plansAPage = 3;

/** For the home screen: this tablet's fleet plans, the newest first. */
export function PlanList() {
  const { rows, pager } = usePages(plans.value, plansAPage);
  const [renaming, setRenaming] = useState<Label>();
  useEffect(() => void dispatchLoaded.then(reloadDispatch).catch(reportError), []);
  if (rows.length === 0) return null;
  return (
    <Card title={dayText.plans} class="fleet-plans">
      <ul class="fleet-rows">
        {rows.map((label) => {
          const { id, created, trips } = label;
          const name = label.name || text.title;
          const facts = [created && formatTime(created), trips === undefined ? text.notShared : text.vehicles(trips)];
          return (
            <li key={id}>
              <Route aria-hidden="true" />
              <p>
                <strong>{name}</strong>
                <span class="muted small">{facts.filter(Boolean).join(" · ")}</span>
              </p>
              <IconButton icon={Pencil} label={dayText.renameNamed(name)} onClick={() => setRenaming(label)} />
              <IconButton
                icon={Trash2}
                label={dayText.deleteNamed(name)}
                onClick={() => attempt(() => deletePlan(label))}
              />
              <Button
                variant={id === dispatch.value?.id ? "primary" : "secondary"}
                onClick={() => attempt(() => openPlan(id).then(() => navigate("fleet")))}
              >
                {text.open}
              </Button>
            </li>
          );
        })}
      </ul>
      {pager}
      {renaming && <RenameDialog label={renaming} onClose={() => setRenaming(undefined)} />}
    </Card>
  );
}

function RenameDialog({ label, onClose }: { label: Label; onClose: () => void }) {
  const [name, setName] = useState(label.name);
  const save = () => attempt(() => renamePlan(label.id, name.trim()).then(onClose));
  const action = (
    <Button variant="primary" disabled={!name.trim()} onClick={save}>
      {dayText.rename}
    </Button>
  );
  return (
    <Dialog title={dayText.renameNamed(label.name || text.title)} onClose={onClose} actions={action}>
      <TextField label={text.fields.id} value={name} onChange={setName} autofocus />
    </Dialog>
  );
}
