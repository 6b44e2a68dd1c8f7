import { Clock, MapPin, MapPinOff, Pencil, Plus } from "lucide-preact";
import { useMemo, useState } from "preact/hooks";
import type { Fault, Job, Stop } from "../core/types";
import { formatDuration, formatNumber, formatWindows } from "../i18n";
import { OutdatedRoads, RoadsCard } from "../roads";
import { ask, Badge, Banner, Button, Card, IconButton, TextField, usePages } from "../ui";
import { edit } from "./draft";
import { allStops, hasTable, withoutStop, withStop } from "./edits";
import { FaultNotes } from "./FaultNotes";
import { FormDialog } from "./FormDialog";
import { checkPart, faultAt } from "./faults";
import { PlainField } from "./measures";
import { entryOf, positionOf, remember, sourceOf } from "./places/book";
import { depot, PlaceDialog, placeable, type Target } from "./places/PlaceDialog";
import { PlaceNotices } from "./places/PlaceNotices";
import { cargoText, placeText, text, timeText } from "./strings";
import { ServiceDialog, VisitFields, withoutEmptyWindows } from "./VisitFields";

type Position = Pick<Stop, "lat" | "lng">;

export function StopSection({ job, faults }: { job: Job; faults: readonly Fault[] }) {
  const [editing, setEditing] = useState<Stop | "new" | "depot" | "service">();
  const [placing, setPlacing] = useState<Target>();
  const mappable = useMemo(() => new Set(placeable(job).map(({ id }) => id)), [job]);
  const stops = useMemo(() => allStops(job), [job]);
  const counts = useMemo(() => {
    const byStop = new Map<string | undefined, number>();
    for (const { stop, quantity } of job.parcels) byStop.set(stop, (byStop.get(stop) ?? 0) + (quantity || 1));
    return byStop;
  }, [job.parcels]);
  const { rows, pager } = usePages(stops, 25);
  const close = () => setEditing(undefined);

  async function remove({ id }: Stop): Promise<boolean> {
    const count = counts.get(id);
    const body = count && cargoText.stopTakesParcels(count);
    const sure = await ask({ title: text.deleteQuestion(id), body, confirm: text.delete, danger: true });
    if (sure) edit((now) => withoutStop(now, id));
    return sure;
  }

  const actions = (
    <>
      {pager}
      {stops.some((stop) => !stop.service_s) && (
        <Button icon={Clock} onClick={() => setEditing("service")}>
          {timeText.serviceForAll}
        </Button>
      )}
      <Button icon={Plus} onClick={() => setEditing("new")}>
        {cargoText.addStop}
      </Button>
    </>
  );
  return (
    <>
      <FaultNotes faults={faults.filter((fault) => /^(stops|route|distances|durations|depot)/.test(fault.place))} />
      {job.route?.length ? (
        <Banner
          actions={<Button onClick={() => edit((now) => ({ ...now, route: undefined }))}>{cargoText.freeRoute}</Button>}
        >
          {cargoText.fixedRoute}
        </Banner>
      ) : (
        <Banner>{job.distances?.length ? cargoText.routeByTable : cargoText.routeHint}</Banner>
      )}
      <PlaceNotices job={job} onEdit={edit} />
      <OutdatedRoads job={job} />
      <Card title={text.sections.stops} actions={actions}>
        <table class="table setup-table setup-stops">
          <thead>
            <tr>
              <th>{text.stop}</th>
              <th>{cargoText.coordinates}</th>
              <th>{timeText.times}</th>
              <th class="number setup-wide">{text.sections.parcels}</th>
              <th colSpan={2}>
                <span class="visually-hidden">{text.edit}</span>
              </th>
            </tr>
          </thead>
          <tbody>
            <Row
              stop={{ id: cargoText.depot, name: cargoText.depotHint, ...job.depot }}
              onEdit={() => setEditing("depot")}
              onPlace={() => setPlacing(depot)}
            />
            {rows.map((stop) => (
              <Row
                key={stop.id}
                stop={stop}
                parcels={counts.get(stop.id) ?? 0}
                onEdit={() => setEditing(stop)}
                onPlace={mappable.has(stop.id) ? () => setPlacing(stop.id) : undefined}
              />
            ))}
          </tbody>
        </table>
      </Card>
      {stops.length > 0 && <RoadsCard job={job} onChange={(part) => edit((now) => ({ ...now, ...part }))} />}
      {editing === "depot" && <DepotDialog job={job} onClose={close} />}
      {editing === "service" && <ServiceDialog job={job} onClose={close} />}
      {placing !== undefined && (
        <PlaceDialog job={job} onEdit={edit} targets={[placing]} onClose={() => setPlacing(undefined)} />
      )}
      {editing === "new" && <StopDialog job={job} onClose={close} />}
      {typeof editing === "object" && (
        <StopDialog job={job} old={editing} onDelete={() => remove(editing)} onClose={close} />
      )}
    </>
  );
}

interface RowProps {
  stop: Stop;
  parcels?: number;
  onEdit: () => void;
  onPlace: (() => void) | undefined;
}

function Row({ stop, parcels, onEdit, onPlace }: RowProps) {
  const source = sourceOf(stop);
  return (
    <tr>
      <th scope="row">
        <span class="setup-marks">{stop.id}</span>
        {stop.name && <span class="muted small">{stop.name}</span>}
      </th>
      <td>
        {stop.lat === undefined || stop.lng === undefined ? (
          <Badge icon={MapPinOff}>{text.unknown}</Badge>
        ) : (
          `${formatNumber(stop.lat, 5)}, ${formatNumber(stop.lng, 5)}`
        )}{" "}
        {source && <Badge tone={source === "postcode" ? "warn" : "neutral"}>{placeText.sources[source]}</Badge>}
      </td>
      <td>
        {formatWindows(stop.windows_s)}
        {!!stop.service_s && <div class="muted small">{formatDuration(stop.service_s)}</div>}
      </td>
      <td class="number setup-wide">{parcels !== undefined && formatNumber(parcels)}</td>
      <td class="setup-row-action">
        {onPlace && <IconButton icon={MapPin} label={placeText.onMap(stop.id)} onClick={onPlace} />}
      </td>
      <td class="setup-row-action">
        <IconButton icon={Pencil} label={text.editNamed(stop.id)} onClick={onEdit} />
      </td>
    </tr>
  );
}

interface StopDialogProps {
  job: Job;
  old?: Stop;
  onDelete?: () => Promise<boolean>;
  onClose: () => void;
}

function StopDialog({ job, old, onDelete, onClose }: StopDialogProps) {
  const others = allStops(job).filter((stop) => stop.id !== old?.id);
  const place = `stops[${others.length}]`;
  const trimmed = (stop: Stop) => ({ ...stop, id: stop.id.trim() });
  const dropsTable = hasTable(job) && !job.stops?.some((stop) => stop.id === old?.id);
  function save(stop: Stop) {
    const moved = stop.lat !== old?.lat || stop.lng !== old?.lng;
    const saved = moved ? { ...stop, by_postcode: undefined } : stop;
    edit((now) => withStop(now, withoutEmptyWindows(trimmed(saved)), old?.id));
    const at = positionOf(stop);
    if (at && moved) void remember([entryOf(stop, at, "hand")]);
  }
  return (
    <FormDialog<Stop>
      title={old ? cargoText.editStop : cargoText.addStop}
      initial={old ?? { id: "" }}
      check={(stop) => checkPart({ stops: [...others, trimmed(stop)] })}
      onSave={save}
      wide
      {...{ onDelete, onClose }}
    >
      {(stop, change, faults) => (
        <>
          {dropsTable && <Banner tone="warn">{cargoText.dropsTable}</Banner>}
          <div class="columns">
            <TextField
              label={text.id}
              name={`${place}.id`}
              error={faultAt(faults, `${place}.id`)}
              value={stop.id}
              onChange={(id) => change({ id })}
            />
            <TextField
              label={cargoText.address}
              name={`${place}.name`}
              error={faultAt(faults, `${place}.name`)}
              value={stop.name ?? ""}
              onChange={(name) => change({ name })}
            />
          </div>
          <PositionFields position={stop} {...{ place, faults, change }} />
          <VisitFields {...{ job, stop, place, faults, change }} />
        </>
      )}
    </FormDialog>
  );
}

function DepotDialog({ job, onClose }: { job: Job; onClose: () => void }) {
  return (
    <FormDialog<Position>
      title={cargoText.depot}
      initial={job.depot ?? {}}
      // Checked as a stop, which unlike the depot can show that it has only half a position.
      check={(position) => checkPart({ stops: [{ id: cargoText.depot, ...position }] })}
      onSave={({ lat, lng }) =>
        edit((now) => ({ ...now, depot: lat === undefined || lng === undefined ? undefined : { lat, lng } }))
      }
      onClose={onClose}
    >
      {(position, change, faults) => <PositionFields place="stops[0]" {...{ position, faults, change }} />}
    </FormDialog>
  );
}

interface PositionProps {
  position: Position;
  place: string;
  faults: readonly Fault[];
  change: (part: Position) => void;
}

function PositionFields({ position, place, faults, change }: PositionProps) {
  return (
    <div class="columns">
      {(["lat", "lng"] as const).map((field) => (
        <PlainField
          key={field}
          unit="°"
          {...cargoText.position[field]}
          place={`${place}.${field}`}
          faults={faults}
          value={position[field]}
          onChange={(degrees) => change({ [field]: degrees })}
        />
      ))}
    </div>
  );
}
