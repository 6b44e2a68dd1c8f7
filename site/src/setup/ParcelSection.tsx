import { Plus, Trash2 } from "lucide-preact";
import { useMemo, useState } from "preact/hooks";
import type { Fault, Job } from "../core/types";
import { type Cargo, CargoIntake } from "../intake";
import { ask, Banner, Button, Card, Choice, Dialog, IconButton, TextField, toast, usePages } from "../ui";
import { CarrierCard } from "./CarrierCard";
import { edit } from "./draft";
import { pieceCount, withCargoAdded, withCargoReplaced } from "./edits";
import { FaultNotes } from "./FaultNotes";
import { checkPart, describe, faultAt } from "./faults";
import { ParcelDialog } from "./ParcelDialog";
import { ParcelTable } from "./ParcelTable";
import { withKnownPlaces } from "./places/book";
import { QuickAdd } from "./QuickAdd";
import { cargoText, text } from "./strings";

export function ParcelSection({ job, faults }: { job: Job; faults: readonly Fault[] }) {
  const { parcels } = job;
  const [query, setQuery] = useState("");
  const [onlyUnweighed, setOnlyUnweighed] = useState(false);
  const [editing, setEditing] = useState<number>();
  const [offered, setOffered] = useState<Cargo>();
  const unweighed = useMemo(() => pieceCount(parcels.filter((parcel) => !parcel.weight_kg)), [parcels]);
  const filtering = onlyUnweighed && unweighed > 0;
  const matches = useMemo(() => {
    const sought = query.trim().toLowerCase();
    return [...parcels.entries()].filter(
      ([, p]) =>
        !(filtering && p.weight_kg) &&
        [p.id, p.name, p.stop, p.barcode].some((part) => part?.toLowerCase().includes(sought)),
    );
  }, [parcels, query, filtering]);
  const { rows, pager, turnTo } = usePages(matches, 25);

  const search = (sought: string) => {
    setQuery(sought);
    turnTo(0);
  };
  const replace = (cargo: Cargo) => edit((now) => ({ ...withCargoReplaced(now, cargo.job), id: now.id || cargo.name }));
  const take = async (cargo: Cargo) =>
    (parcels.length > 0 ? setOffered : replace)({ ...cargo, job: await withKnownPlaces(cargo.job) });

  async function append(cargo: Cargo) {
    const [clash] = await checkPart({ parcels: [...parcels, ...cargo.job.parcels] });
    if (clash) toast(cargoText.notAdded(clash.id ?? "", describe(clash)), "danger");
    else edit((now) => withCargoAdded(now, cargo.job));
  }

  async function remove(index: number): Promise<boolean> {
    const sure = await ask({
      title: text.deleteQuestion(parcels[index]?.id ?? ""),
      confirm: text.delete,
      danger: true,
    });
    if (sure) edit((now) => ({ ...now, parcels: now.parcels.toSpliced(index, 1) }));
    return sure;
  }

  async function clear() {
    const title = text.deleteQuestion(text.parcelCount(pieceCount(parcels)));
    if (await ask({ title, confirm: text.delete, danger: true })) edit((now) => ({ ...now, parcels: [] }));
  }

  const add = (
    <Button icon={Plus} onClick={() => setEditing(parcels.length)}>
      {cargoText.addParcel}
    </Button>
  );
  const answer = (action: (cargo: Cargo) => void) => () => {
    if (offered) action(offered);
    setOffered(undefined);
  };
  return (
    <>
      <FaultNotes faults={faults.filter((fault) => /^(parcels|units|carriers(?!\[0\]\.height))/.test(fault.place))} />
      <Card>
        <div class="setup-toolbar">
          <TextField
            label={cargoText.jobName}
            name="id"
            placeholder={cargoText.jobNameExample}
            error={faultAt(faults, "id")}
            value={job.id ?? ""}
            onChange={(id) => edit((now) => ({ ...now, id }))}
          />
          {add}
          {parcels.length > 0 && <CargoIntake compact onImport={take} />}
        </div>
      </Card>
      {parcels.length > 0 && <CarrierCard job={job} faults={faults} />}
      <QuickAdd job={job} onEdit={setEditing} />
      {parcels.length === 0 && (
        <Card>
          <CargoIntake onImport={take} />
        </Card>
      )}
      {!!job.pins?.length && (
        <Banner
          title={cargoText.pinned(job.pins.length)}
          actions={<Button onClick={() => edit((now) => ({ ...now, pins: undefined }))}>{cargoText.unpinAll}</Button>}
        />
      )}
      {unweighed > 0 && (
        <Banner
          tone="warn"
          title={cargoText.unweighed(unweighed)}
          actions={
            <Button onClick={() => setOnlyUnweighed(!filtering)}>
              {filtering ? cargoText.showAll : cargoText.showThem}
            </Button>
          }
        >
          {cargoText.unweighedHint}
        </Banner>
      )}
      {parcels.length > 0 && (
        <Card>
          <div class="setup-toolbar">
            <TextField
              label={cargoText.search}
              hideLabel
              name="search"
              inputMode="search"
              placeholder={cargoText.search}
              value={query}
              onChange={search}
            />
            {pager}
            <IconButton icon={Trash2} label={cargoText.deleteAll} onClick={clear} />
          </div>
          {rows.length > 0 ? (
            <ParcelTable job={job} rows={rows} onEdit={setEditing} />
          ) : (
            <p class="muted">{cargoText.noMatch}</p>
          )}
        </Card>
      )}
      {editing !== undefined && (
        <ParcelDialog
          job={job}
          index={editing}
          onSave={(parcel) => {
            edit((now) => ({ ...now, parcels: now.parcels.toSpliced(editing, 1, parcel) }));
            if (editing < parcels.length) return;
            setQuery("");
            turnTo(editing);
            toast(cargoText.added(parcel.id), "good");
          }}
          onDelete={editing < parcels.length ? () => remove(editing) : undefined}
          onClose={() => setEditing(undefined)}
        />
      )}
      {offered && (
        <Dialog title={cargoText.importTitle(pieceCount(offered.job.parcels))} onClose={() => setOffered(undefined)}>
          <Choice
            icon={Plus}
            title={cargoText.importAdd}
            hint={cargoText.importAddHint(pieceCount(parcels))}
            onClick={answer(append)}
          />
          <Choice
            icon={Trash2}
            title={cargoText.importReplace}
            hint={cargoText.importReplaceHint}
            onClick={answer(replace)}
          />
        </Dialog>
      )}
    </>
  );
}
