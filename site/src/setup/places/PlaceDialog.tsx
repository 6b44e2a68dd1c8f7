import { FolderOpen, MapPin, Search, SkipForward, Trash2, WandSparkles } from "lucide-preact";
import { useMemo, useState } from "preact/hooks";
import type { Job, Location, Stop } from "../../core/types";
import { formatNumber } from "../../i18n";
import { FileButton } from "../../intake";
import { ask, Banner, Button, Dialog, IconButton, Spinner, TextField } from "../../ui";
import { allStops, hasTable, withStopsChanged } from "../edits";
import { cargoText, placeText } from "../strings";
import { book, depotKey, entryOf, forgetPlaces, positionOf, remember } from "./book";
import { type Mark, PlaceMap, viewRound } from "./PlaceMap";
import { parsePosition } from "./position";
import { type Table, useTable } from "./table";
import "./places.css";

/** A stop's id, or the depot. */
export type Target = string | typeof depot;
export const depot = Symbol("depot");

export interface Placing {
  job: Job;
  onEdit: (change: (job: Job) => Job) => unknown;
}

/** Stops that only parcels name have no row in a table of distances, so placing one would cost the table. */
export const placeable = (job: Job): Stop[] => (hasTable(job) ? (job.stops ?? []) : allStops(job));

export const labelOf = ({ id, name }: Stop): string => name || id;

/** Places the targets one after another, or all stops at once from a postcode table. */
export function PlaceDialog({ job, onEdit, targets, onClose }: Placing & { targets: Target[]; onClose: () => void }) {
  const [waiting, setWaiting] = useState(targets);
  const [busy, setBusy] = useState(false);
  const [said, setSaid] = useState<{ tone: "danger" | "good" | "warn"; message: string }>();
  const { table, choose, remove } = useTable();
  const stops = useMemo(() => placeable(job), [job]);
  const [target] = waiting;
  const stop = stops.find(({ id }) => id === target);
  const own = stop ? positionOf(stop) : job.depot;
  const marks = useMemo(
    (): Mark[] => [
      ...(job.depot ? [{ ...job.depot, label: cargoText.depot, isDepot: true }] : []),
      ...stops.flatMap((other) => [positionOf(other) ?? []].flat().map((at) => ({ ...at, label: labelOf(other) }))),
    ],
    [job.depot, stops],
  );
  const lastDepot = book.value.get(depotKey);
  const offered = own ?? (target === depot ? lastDepot : undefined);
  const [view, setView] = useState(() => viewRound(offered ?? marks[0] ?? lastDepot, marks));
  /** Until the map has been moved, the cross is on the stop before this one. */
  const [aimed, setAimed] = useState(offered !== undefined);
  const [typed, setTyped] = useState("");

  // A toast would lie under the dialog.
  async function run(work: () => Promise<unknown>) {
    setBusy(true);
    setSaid(undefined);
    await work().catch((error) =>
      setSaid({ tone: "danger", message: error instanceof Error ? error.message : String(error) }),
    );
    setBusy(false);
  }

  function goTo({ lat, lng }: Location) {
    const streetsScale = 20;
    setView((now) => ({ lat, lng, scale: Math.min(now.scale, streetsScale) }));
    setAimed(true);
  }

  function goOn(rest: Target[]) {
    const [next] = rest;
    if (next === undefined) return onClose();
    setWaiting(rest);
    setTyped("");
    setAimed(false);
    const at = next === depot ? lastDepot : positionOf(stops.find(({ id }) => id === next) ?? {});
    if (at) goTo(at);
  }

  async function place() {
    // A millionth of a degree is about 10 cm.
    const at = { lat: Number(view.lat.toFixed(6)), lng: Number(view.lng.toFixed(6)) };
    await onEdit((now) =>
      stop ? withStopsChanged(now, new Map([[stop.id, { ...at, by_postcode: undefined }]])) : { ...now, depot: at },
    );
    void remember([stop ? entryOf(stop, at, "hand") : { key: depotKey, ...at, by: "hand" }]);
    goOn(waiting.slice(1));
  }

  async function placeAll({ session }: Table) {
    const { placed = [], not_found = [] } = await session.locate(stops, job.depot);
    const found = new Map(placed.map(({ stop: id, place: { lat, lng } }) => [id, { lat, lng }]));
    await remember(stops.flatMap((one) => [found.get(one.id) ?? []].flat().map((at) => entryOf(one, at, "postcode"))));
    await onEdit((now) =>
      withStopsChanged(now, new Map([...found].map(([id, at]) => [id, { ...at, by_postcode: true }]))),
    );
    setSaid({
      tone: not_found.length > 0 ? "warn" : "good",
      message: placeText.outcome(placed.length, not_found.length),
    });
    const all = [...found.values()];
    if (all[0]) setView(viewRound(all[0], all));
    goOn(waiting.filter((one) => one === depot || !found.has(one)));
  }

  async function find() {
    const pasted = parsePosition(typed);
    if (pasted) return goTo(pasted);
    if (/:\/\//.test(typed)) throw new Error(placeText.noPositionInLink);
    const outcome = await table?.session.locate([{ id: "", address: typed }], marks[0] && positionOf(marks[0]));
    const found = outcome?.placed?.[0]?.place;
    if (!found) throw new Error(table ? placeText.notUnderstood : placeText.needsTable);
    goTo(found);
  }

  function type(entry: string) {
    setTyped(entry);
    const pasted = parsePosition(entry);
    if (pasted) goTo(pasted);
  }

  const unplaced = stops.some((one) => !positionOf(one));
  const takeTable = async (file: File) => {
    const chosen = await choose(file);
    if (unplaced) await placeAll(chosen);
  };
  const forget = async () => (await ask({ ...placeText.forget, danger: true })) && forgetPlaces();
  const actions = (
    <>
      {waiting.length > 1 && (
        <Button icon={SkipForward} disabled={busy} onClick={() => goOn(waiting.slice(1))}>
          {placeText.skip}
        </Button>
      )}
      <Button variant="primary" icon={MapPin} disabled={busy || !aimed} onClick={() => run(place)}>
        {placeText.placeHere}
      </Button>
    </>
  );
  const name = stop ? labelOf(stop) : cargoText.depot;
  return (
    <Dialog
      wide
      title={waiting.length > 1 ? placeText.titleWithMore(name, waiting.length - 1) : name}
      {...{ actions, onClose }}
    >
      <div class="place-split">
        <PlaceMap
          {...{ view, marks, table }}
          onZoom={setView}
          onMove={(change) => {
            setView(change);
            setAimed(true);
          }}
        />
        <div class="stack">
          {stop?.address && stop.address !== name && <strong>{stop.address}</strong>}
          <form
            class="setup-with-button"
            onSubmit={(event) => {
              event.preventDefault();
              void run(find);
            }}
          >
            <TextField label={placeText.paste} name="position" value={typed} onChange={type} />
            <Button type="submit" icon={Search} aria-label={placeText.find} disabled={busy || !typed.trim()} />
          </form>
          <p class="muted small">
            {aimed ? `${formatNumber(view.lat, 5)}, ${formatNumber(view.lng, 5)}` : placeText.howTo}
          </p>
          {busy && <Spinner label={placeText.working} />}
          {said && <Banner tone={said.tone}>{said.message}</Banner>}
          {hasTable(job) && <Banner tone="warn">{job.road_source ? placeText.tableGoes : placeText.tableStays}</Banner>}
          {table && unplaced && (
            <Button icon={WandSparkles} disabled={busy} onClick={() => run(() => placeAll(table))}>
              {placeText.placeAll}
            </Button>
          )}
          <div class="setup-item">
            <FileButton name="postcode-file" icon={FolderOpen} onFile={(file) => run(() => takeTable(file))}>
              {table ? placeText.otherTable : placeText.openTable}
            </FileButton>
            {table && <IconButton icon={Trash2} label={placeText.removeTable} onClick={() => run(remove)} />}
          </div>
          <p class="muted small">{table ? placeText.tableKept(table.name) : placeText.tableHint}</p>
          {book.value.size > 0 && (
            <Button variant="quiet" onClick={() => run(forget)}>
              {placeText.forgetAll}
            </Button>
          )}
        </div>
      </div>
    </Dialog>
  );
}
