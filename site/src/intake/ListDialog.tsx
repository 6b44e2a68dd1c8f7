import { Check, RotateCcw } from "lucide-preact";
import { useState } from "preact/hooks";
import type { Job } from "../core";
import { Banner, Button, Dialog, Segmented, Spinner } from "../ui";
import { ColumnMap } from "./ColumnMap";
import { BadRows, Questions, Refusal } from "./Findings";
import { ListFormat } from "./ListFormat";
import { Notes, Warnings } from "./Notes";
import { ParcelTable } from "./ParcelTable";
import { ReaderFailure } from "./ReaderFailure";
import { StopTable, saysMore } from "./StopTable";
import { text } from "./strings";
import type { Choices, ListOptions, Reading } from "./types";
import { countPieces, Understood } from "./Understood";
import { useList } from "./useList";
import { VehicleTable } from "./VehicleTable";

interface ListDialogProps {
  file: File;
  onAccept: (job: Job) => void;
  onClose: () => void;
}

/** Shows how a file was read, and lets the user correct that before anything is changed. */
export function ListDialog({ file, onAccept, onClose }: ListDialogProps) {
  const list = useList(file);
  const [vehiclesFile, setVehiclesFile] = useState<File>();
  const takeVehicles = (picked?: File) => {
    setVehiclesFile(picked);
    list.setVehicles(picked);
  };
  const { reading, refusal, choices } = list.outcome ?? {};
  const job = refusal || list.failure || list.busy ? undefined : reading?.job;
  const accept = () => {
    if (!job) return;
    list.remember();
    onAccept(job);
  };
  const actions = reading ? (
    <>
      <Button onClick={onClose}>{text.cancel}</Button>
      <Button name="accept" variant="primary" icon={Check} disabled={!job} onClick={accept}>
        {acceptLabel(reading)}
      </Button>
    </>
  ) : (
    <Button onClick={onClose}>{list.busy ? text.cancel : text.close}</Button>
  );
  const forget = (
    <Button icon={RotateCcw} onClick={list.reset}>
      {text.forget}
    </Button>
  );
  return (
    <Dialog title={file.name} wide={!!reading} onClose={onClose} actions={actions}>
      <div class="stack intake-list" aria-busy={list.busy}>
        {list.busy && !reading && <Spinner label={text.reading} />}
        {!!list.failure && <ReaderFailure failure={list.failure} />}
        {refusal && <Refusal finding={refusal} />}
        {list.recalled && <Banner title={text.recalled} actions={forget} />}
        {vehiclesFile && (
          <Banner
            title={text.vehiclesFrom(vehiclesFile.name)}
            actions={<Button onClick={() => takeVehicles()}>{text.remove}</Button>}
          />
        )}
        {reading && choices && (
          <Preview
            reading={reading}
            choices={choices}
            options={list.options}
            onChange={list.change}
            onVehicles={takeVehicles}
          />
        )}
      </div>
    </Dialog>
  );
}

function acceptLabel(reading: Reading): string {
  if (reading.questions.length > 0) return text.answerFirst;
  return reading.job ? text.use(countPieces(reading)) : text.mendFirst;
}

interface PreviewProps {
  reading: Reading;
  choices: Choices;
  options: ListOptions;
  onChange: (options: ListOptions) => void;
  onVehicles: (file: File) => void;
}

type View = "parcels" | "stops" | "vehicles" | "columns";

function Preview({ reading, choices, options, onChange, onVehicles }: PreviewProps) {
  const { table, job } = reading;
  const [chosen, setChosen] = useState<View>();
  const parcels = table?.sample ?? job?.parcels ?? [];
  // The view stays put once shown, so that it does not jump away while columns are being mapped.
  const [first] = useState<View>(table && parcels.length === 0 ? "columns" : "parcels");
  const stops = job?.stops ?? [];
  const views = (["parcels", "stops", "vehicles", "columns"] as const)
    .filter((value) => value !== "stops" || stops.some(saysMore))
    .map((value) => ({ value, label: text[value] }));
  const view = views.find(({ value }) => value === chosen)?.value ?? first;
  const settle = { options, onChange };
  return (
    <>
      <div class="intake-summary">
        <Understood reading={reading} />
        {table && <Segmented label={text.view} hideLabel options={views} value={view} onChange={setChosen} />}
      </div>
      {table && <Questions findings={reading.questions} table={table} {...settle} />}
      <BadRows findings={reading.bad_rows} canSkip={parcels.length > 0} {...settle} />
      <Warnings findings={reading.notes} {...settle} />
      {view === "parcels" && <ParcelTable parcels={parcels} pieces={countPieces(reading)} />}
      {view === "stops" && <StopTable stops={stops} />}
      {view === "vehicles" && (
        <VehicleTable vehicles={reading.vehicles} fields={choices.vehicle_fields} onFile={onVehicles} {...settle} />
      )}
      {table && view === "columns" && <ColumnMap table={table} fields={choices.fields} {...settle} />}
      {table && view !== "vehicles" && (
        <ListFormat
          table={table}
          choices={choices}
          questions={reading.questions}
          all={view === "columns"}
          {...settle}
        />
      )}
      <Notes findings={reading.notes} />
    </>
  );
}
