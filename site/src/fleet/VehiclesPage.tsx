import { History, Package, Pencil, Plus, Sparkles, Trash2 } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import { type Fault, type FleetVehicle, type Job, presets } from "../core";
import { formatNumber, formatSize, formatWeight } from "../i18n";
import { RoadsCard, withoutOutdatedRoads } from "../roads";
import {
  CountField,
  checkPart,
  DutyFields,
  describeDuty,
  dutyOf,
  FormDialog,
  faultAt,
  LengthField,
  noDuty,
  PlaceNotices,
  PlainField,
  pieceCount,
  SizeFields,
  savedVehicles,
  timeText,
  type VehicleChoice,
  vehicleName,
  WeightField,
} from "../setup";
import { readValue, writeValue } from "../storage";
import { attempt, Button, Card, Choice, Dialog, IconButton, Page, Switch, TextField } from "../ui";
import { editCargo } from "./begin";
import { formatCost, formatDistance, roadUnit } from "./figures";
import { JobNotices } from "./JobNotices";
import { callFleet, startSearch } from "./search";
import { amending, type Dispatch } from "./state";
import { text } from "./strings";

/** The vehicles that were last shared out from this page. */
interface LastFleet {
  fleet: FleetVehicle[];
  even_share?: boolean | undefined;
}

const lastFleetKey = "last-fleet";

/** Has each kind state all of its duty, so that a field that is emptied does not fall back on one out of sight. */
function ownDuties(job: Job): FleetVehicle[] {
  // The job's speed stays the default, and shows as that.
  const common = { ...dutyOf(job), speed_kmh: undefined };
  return (job.fleet ?? []).map((kind) => ({
    ...kind,
    ...dutyOf(kind, kind.vehicle, common),
    vehicle: { ...kind.vehicle, ...noDuty },
  }));
}

/** The vehicles on hand, before the job is shared out. */
export function VehiclesPage({ plan }: { plan: Dispatch }) {
  const { job } = plan;
  const fleet = ownDuties(job);
  const [last, setLast] = useState<LastFleet>();
  useEffect(() => void readValue<LastFleet>(lastFleetKey).then(setLast, reportError), []);
  const earlier = last?.fleet ?? ownDuties({ ...job, ...noDuty, fleet: plan.earlier });
  const [adding, setAdding] = useState(false);
  const [editing, setEditing] = useState<{ kind: FleetVehicle; at: number }>();
  const edit = (change: (before: Job) => Job) =>
    amending((now, save) => save({ ...now, job: withoutOutdatedRoads(now.job, change(now.job)) }));
  const store = (kinds: FleetVehicle[], even_share = job.even_share) =>
    attempt(() => edit((now) => ({ ...now, ...noDuty, speed_kmh: now.speed_kmh, fleet: kinds, even_share })));

  function shareOut() {
    writeValue(lastFleetKey, { fleet, even_share: job.even_share }).catch(reportError);
    void startSearch(plan);
  }

  function add({ vehicle, rules }: VehicleChoice) {
    let id = vehicleName(vehicle);
    for (let n = 2; fleet.some((kind) => kind.id === id); n++) id = `${vehicleName(vehicle)} (${n})`;
    setAdding(false);
    setEditing({ kind: { id, vehicle, height_limit_mm: rules.height_limit_mm }, at: fleet.length });
  }
  const footer = (
    <>
      <p class="fleet-totals">
        <strong>{text.parcels(pieceCount(job.parcels))}</strong>
      </p>
      <Button icon={Package} onClick={() => attempt(() => editCargo(plan))}>
        {text.editCargo}
      </Button>
      <Button variant="primary" icon={Sparkles} disabled={fleet.length === 0} onClick={shareOut}>
        {text.shareOut}
      </Button>
    </>
  );
  const addButton = (
    <Button icon={Plus} onClick={() => setAdding(true)}>
      {text.addVehicle}
    </Button>
  );
  return (
    <Page title={job.id || text.title} footer={footer}>
      <JobNotices job={job} />
      <PlaceNotices job={job} onEdit={edit} />
      <Card title={text.onHand} actions={addButton}>
        <ul class="fleet-rows">
          {fleet.map((kind, at) => (
            <li key={kind.id}>
              <p>
                <strong>
                  {kind.id} · {kind.count === undefined ? text.anyNumber : `× ${formatNumber(kind.count)}`}
                </strong>
                <span class="muted small">{describeKind(kind)}</span>
                {describeDuty(kind) && <span class="muted small">{describeDuty(kind)}</span>}
              </p>
              <IconButton icon={Trash2} label={text.remove(kind.id)} onClick={() => store(fleet.toSpliced(at, 1))} />
              <Button icon={Pencil} aria-label={text.editNamed(kind.id)} onClick={() => setEditing({ kind, at })}>
                {text.edit}
              </Button>
            </li>
          ))}
        </ul>
        <Switch
          label={timeText.evenShare}
          hint={timeText.evenShareHint}
          checked={!!job.even_share}
          onChange={(even_share) => attempt(() => edit((now) => ({ ...now, even_share })))}
        />
        <p class="muted small">{timeText.notPlanned}</p>
      </Card>
      {earlier.length > 0 &&
        (JSON.stringify(earlier) !== JSON.stringify(fleet) || (last?.even_share && !job.even_share)) && (
          <Choice
            icon={History}
            title={text.useEarlier}
            hint={earlier.map(({ id }) => id).join(", ")}
            onClick={() => store(earlier, last?.even_share)}
          />
        )}
      {!!job.stops?.length && (
        <RoadsCard job={job} onChange={(part) => attempt(() => edit((now) => ({ ...now, ...part })))} />
      )}
      {adding && <AddDialog onChoose={add} onClose={() => setAdding(false)} />}
      {editing && (
        <KindDialog
          {...editing}
          {...{ job, fleet }}
          onSave={(kind) => store(fleet.toSpliced(editing.at, 1, kind))}
          onClose={() => setEditing(undefined)}
        />
      )}
    </Page>
  );
}

function describeKind({ vehicle, fixed_cost, cost_per_km, max_stops, max_km }: FleetVehicle): string {
  const [km, unit] = roadUnit();
  return [
    formatSize(vehicle),
    vehicle.payload_kg !== undefined && formatWeight(vehicle.payload_kg),
    fixed_cost && text.eachTrip(formatCost(fixed_cost)),
    cost_per_km && `${formatCost(cost_per_km * km)}/${unit}`,
    max_stops && text.mostStops(max_stops),
    max_km && text.atMost(formatDistance(1000 * max_km)),
  ]
    .filter(Boolean)
    .join(" · ");
}

function AddDialog({ onChoose, onClose }: { onChoose: (choice: VehicleChoice) => void; onClose: () => void }) {
  const [choices, setChoices] = useState<VehicleChoice[]>([]);
  useEffect(() => void attempt(async () => setChoices([...(await savedVehicles()), ...(await presets())])), []);
  return (
    <Dialog title={text.addVehicle} onClose={onClose}>
      {choices.map((choice, at) => (
        <Choice
          key={at}
          title={vehicleName(choice.vehicle)}
          hint={formatSize(choice.vehicle)}
          onClick={() => onChoose(choice)}
        />
      ))}
    </Dialog>
  );
}

interface KindProps {
  job: Job;
  kind: FleetVehicle;
  at: number;
  fleet: readonly FleetVehicle[];
  onSave: (kind: FleetVehicle) => void;
  onClose: () => void;
}

function KindDialog({ job, kind, at, fleet, onSave, onClose }: KindProps) {
  // It is checked last in the list, where a name that is taken counts as its fault.
  const others = fleet.toSpliced(at, 1);
  const place = `fleet[${others.length}]`;
  const [km, unit] = roadUnit();
  async function check(edited: FleetVehicle): Promise<Fault[]> {
    const part: Partial<Job> = { fleet: [...others, edited] };
    const unreadable = await checkPart(part);
    return unreadable.length > 0 ? unreadable : callFleet("faults", part);
  }
  const scaled = (value: number | undefined, by: number) => (value === undefined ? undefined : value * by);
  return (
    <FormDialog title={kind.id} initial={kind} wide {...{ check, onSave, onClose }}>
      {(value, change, faults) => {
        const field = (name: "count" | "fixed_cost" | "max_stops" | "height_limit_mm") => ({
          faults,
          label: text.fields[name],
          place: `${place}.${name}`,
          value: value[name],
          onChange: (typed: number | undefined) => change({ [name]: typed }),
        });
        return (
          <div class="columns fleet-fields">
            <TextField
              label={text.fields.id}
              name={`${place}.id`}
              error={faultAt(faults, `${place}.id`)}
              value={value.id}
              onChange={(id) => change({ id })}
            />
            <CountField {...field("count")} fallback={text.anyNumber} />
            <PlainField {...field("fixed_cost")} fallback={0} />
            <PlainField
              label={text.costPer(unit)}
              place={`${place}.cost_per_km`}
              value={scaled(value.cost_per_km, km)}
              onChange={(typed) => change({ cost_per_km: scaled(typed, 1 / km) })}
              {...{ faults, fallback: 0 }}
            />
            <CountField {...field("max_stops")} fallback={text.noLimit} />
            <PlainField
              label={text.fields.max_km}
              place={`${place}.max_km`}
              value={scaled(value.max_km, 1 / km)}
              onChange={(typed) => change({ max_km: scaled(typed, km) })}
              {...{ faults, unit, fallback: text.noLimit }}
            />
            <SizeFields
              labels={text.fields}
              place={`${place}.vehicle`}
              value={value.vehicle}
              onChange={(size) => change({ vehicle: { ...value.vehicle, ...size } })}
              {...{ faults, room: true }}
            />
            <LengthField {...field("height_limit_mm")} room fallback={text.noLimit} />
            <WeightField
              label={text.fields.payload_kg}
              place={`${place}.vehicle.payload_kg`}
              value={value.vehicle.payload_kg}
              onChange={(payload_kg) => change({ vehicle: { ...value.vehicle, payload_kg } })}
              {...{ faults, fallback: text.noLimit }}
            />
            <div class="setup-whole-row">
              <DutyFields prefix={`${place}.`} onChange={change} {...{ job, value, faults }} />
            </div>
          </div>
        );
      }}
    </FormDialog>
  );
}
