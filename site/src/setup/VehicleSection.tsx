import { Info, Save } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import { presets } from "../core";
import type { Fault, Job, Vehicle } from "../core/types";
import { ScanIntake } from "../intake";
import { LoadView } from "../scene";
import { ask, Badge, Button, Card, TextField, toast } from "../ui";
import { AxleCard } from "./AxleCard";
import { DutyChoice } from "./DutyFields";
import { edit } from "./draft";
import { type VehicleChoice, withVehicle } from "./edits";
import { FaultNotes } from "./FaultNotes";
import { faultAt } from "./faults";
import { LengthField, SizeFields, WeightField } from "./measures";
import { ObstacleCard } from "./ObstacleCard";
import { text } from "./strings";
import { VehiclePicker } from "./VehiclePicker";
import { choiceOf, sameFigures, savedVehicles, saveVehicle, vehicleName } from "./vehicles";

export function VehicleSection({ job, faults }: { job: Job; faults: readonly Fault[] }) {
  const { vehicle } = job;
  const [typical, setTypical] = useState<VehicleChoice[]>([]);
  const [saved, setSaved] = useState<VehicleChoice[]>([]);
  useEffect(() => {
    presets().then(setTypical, reportError);
    savedVehicles().then(setSaved, reportError);
  }, []);
  const change = (part: Partial<Vehicle>) => edit((now) => ({ ...now, vehicle: { ...now.vehicle, ...part } }));
  const isAmong = (choices: VehicleChoice[]) => choices.some((choice) => sameFigures(choice.vehicle, vehicle));
  const sound = !faults.some((fault) => fault.place.startsWith("vehicle"));
  const drawable = sound && vehicle.length_mm * vehicle.width_mm * vehicle.height_mm > 0;

  async function choose(choice: VehicleChoice) {
    if (isAmong(typical) || isAmong(saved) || (await ask(text.replaceVehicle))) edit((now) => withVehicle(now, choice));
  }

  async function store(name: string, choice: VehicleChoice | undefined) {
    try {
      setSaved(await saveVehicle(name, choice));
      if (!choice) return;
      change({ name });
      toast(text.vehicleSaved(name), "good");
    } catch (error) {
      toast(`${text.notSaved} ${String(error)}`, "danger");
    }
  }

  async function save() {
    const name = vehicleName(vehicle).trim();
    const clash = saved.some((other) => other.vehicle.name === name && !sameFigures(other.vehicle, vehicle));
    if (!clash || (await ask(text.overwriteVehicle(name)))) await store(name, choiceOf(job));
  }

  async function forget(name: string) {
    if (await ask({ ...text.forgetVehicle(name), danger: true })) await store(name, undefined);
  }

  const mark = isAmong(typical) && !isAmong(saved) && (
    <Badge tone="warn" icon={Info}>
      {text.typical}
    </Badge>
  );
  return (
    <div class="setup-split">
      <Card title={text.chooseVehicle}>
        <VehiclePicker {...{ typical, saved }} chosen={vehicle} onChoose={choose} onForget={forget} />
      </Card>
      <div class="stack">
        <Card title={text.loadSpace} actions={mark}>
          <div class="setup-preview">{drawable && <LoadView label={text.preview} vehicle={vehicle} />}</div>
          <div class="columns setup-sizes">
            <SizeFields labels={text.sides} place="vehicle" faults={faults} value={vehicle} room onChange={change} />
            <WeightField
              label={text.payload}
              place="vehicle.payload_kg"
              faults={faults}
              fallback={text.noLimit}
              value={vehicle.payload_kg}
              onChange={(payload_kg) => change({ payload_kg })}
            />
            {(["door_width_mm", "door_height_mm"] as const).map((side) => (
              <LengthField
                key={side}
                room
                label={text.door[side]}
                place={`vehicle.${side}`}
                faults={faults}
                fallback={text.fullOpening}
                value={vehicle[side]}
                onChange={(mm) => change({ [side]: mm })}
              />
            ))}
          </div>
          {mark && <p class="muted small">{text.typicalHint}</p>}
          <div class="setup-with-button">
            <TextField
              label={text.vehicleName}
              name="vehicle.name"
              error={faultAt(faults, "vehicle.name")}
              value={vehicle.name ? vehicleName(vehicle) : ""}
              onChange={(name) => change({ name })}
            />
            <Button icon={Save} disabled={!sound || !vehicle.name?.trim()} onClick={save}>
              {text.saveVehicle}
            </Button>
          </div>
        </Card>
        <ObstacleCard vehicle={vehicle} faults={faults} onChange={(obstacles) => change({ obstacles })} />
        <AxleCard vehicle={vehicle} faults={faults} onChange={change} />
        <DutyChoice job={job} />
        <Card title={text.scan}>
          <p class="muted small">{text.scanHint}</p>
          <FaultNotes faults={faults.filter((fault) => fault.place.startsWith("scan"))} />
          <ScanIntake vehicle={vehicle} scan={job.scan} onChange={(scan) => edit((now) => ({ ...now, scan }))} />
        </Card>
      </div>
    </div>
  );
}
