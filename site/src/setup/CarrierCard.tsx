import { Pencil, Plus } from "lucide-preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { carrierPresets } from "../core";
import type { Carrier, Fault, Job } from "../core/types";
import { attempt, Button, Card, IconButton, Select } from "../ui";
import { CarrierDialog } from "./CarrierDialog";
import { carriersFor, describeChoice, offeredCarriers, saveCarrier, savedCarriers } from "./carriers";
import { chooseCarrier, draft, edit } from "./draft";
import { LengthField } from "./measures";
import { loose } from "./packing";
import { formingText as text } from "./strings";

/** One choice of carrier for the whole list. */
export function CarrierCard({ job, faults }: { job: Job; faults: readonly Fault[] }) {
  const choice = draft.value?.carrier;
  const [editing, setEditing] = useState<Carrier>();
  useEffect(() => void offeredCarriers().catch(reportError), []);
  const all = carriersFor(job, choice);
  const ids = all.map(({ id }) => id);
  const ownLines = useMemo(
    () => job.parcels.filter(({ carrier = "" }) => carrier === loose || ids.includes(carrier)).length,
    [job.parcels, ids.join()],
  );
  const isSaved = savedCarriers.value.some(({ id }) => id === choice?.id);
  const model = choice ?? carrierPresets()[0];

  const replace = (id: string, carrier: Carrier | undefined) =>
    attempt(async () => {
      await saveCarrier(id, carrier);
      // The job keeps a carrier that is forgotten, for the lines that name it.
      const kept = carrier ?? choice;
      edit((now) => {
        const named = now.parcels.some((line) => line.carrier === id);
        const others = now.carriers?.filter((one) => one.id !== id && one.id !== kept?.id) ?? [];
        const parcels = now.parcels.map((line) => (line.carrier === id ? { ...line, carrier: kept?.id } : line));
        return { ...now, parcels, carriers: kept && named ? [...others, kept] : others };
      });
      chooseCarrier(carrier);
    });
  const useForAll = () =>
    edit((now) => ({ ...now, parcels: now.parcels.map((line) => ({ ...line, carrier: undefined })) }));

  return (
    <Card class="setup-carrier">
      <div class="setup-toolbar">
        <Select<string>
          label={text.choice}
          name="carrier"
          options={[
            { value: "", label: text.loose },
            ...all.map((one) => ({ value: one.id, label: describeChoice(one) })),
          ]}
          value={choice?.id ?? ""}
          onChange={(id) => chooseCarrier(all.find((one) => one.id === id))}
        />
        {choice && (
          <LengthField
            key={choice.id}
            room
            label={choice.kind === "pallet" ? text.heightLimit : text.height}
            place="carriers[0].height_mm"
            faults={faults}
            value={choice.height_mm === 0 ? undefined : choice.height_mm}
            onChange={(mm) => chooseCarrier({ ...choice, height_mm: mm ?? 0 })}
          />
        )}
        {isSaved && <IconButton icon={Pencil} label={text.editOwn} onClick={() => setEditing(choice)} />}
        <Button icon={Plus} onClick={() => setEditing(model && { ...model, id: "", name: "" })}>
          {text.newOwn}
        </Button>
      </div>
      {choice && <p class="muted small">{text.stayAsThey}</p>}
      {ownLines > 0 && (
        <div class="row">
          <span>{text.ownLines(ownLines)}</span>
          <Button onClick={useForAll}>{text.useForAll}</Button>
        </div>
      )}
      {editing && (
        <CarrierDialog
          carrier={editing}
          others={all.filter(({ id }) => id !== editing.id)}
          onChange={(carrier) => replace(editing.id || (carrier?.id ?? ""), carrier)}
          onClose={() => setEditing(undefined)}
        />
      )}
    </Card>
  );
}
