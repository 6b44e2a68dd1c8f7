import { FileDown } from "lucide-preact";
import type { Placement } from "../core";
import type { Figures } from "../overview";
import { exportRun, type LogEntry, runFileExtension, type Session } from "../run";
import { attempt, type Cell, Choice, csv, csvLines, download } from "../ui";
import { chunksOf, inSlices } from "./slices";
import { text, unitText } from "./strings";

const placeColumns = ["x_mm", "y_mm", "z_mm", "length_mm", "width_mm", "height_mm", "orientation"] as const;
const placeCells = (placement: Placement | undefined): Cell[] => placeColumns.map((column) => placement?.[column]);
const json = (value: unknown) => new Blob([`${JSON.stringify(value, null, 1)}\n`], { type: "application/json" });

const rowsPerSlice = 500;

async function longCSV(header: readonly string[], rows: readonly Cell[][]): Promise<Blob> {
  const start = csv(header, []);
  const parts = [start];
  await inSlices(chunksOf(rows, rowsPerSlice), (some) => parts.push(new Blob([csvLines(some)])));
  return new Blob(parts, { type: start.type });
}

/** Every parcel stands once in a plan, so those that are held or still to come are listed with the unplaced. */
function withoutSpot({ plan, pieces, leftBehind, toCome }: Figures) {
  if (toCome === 0) return leftBehind;
  const listed = new Set([
    ...plan.placements.map(({ parcel }) => parcel),
    ...leftBehind.map(({ parcel }) => parcel.id),
  ]);
  const coming = [...pieces.values()].filter(({ id }) => !listed.has(id));
  return [...leftBehind, ...coming.map((parcel) => ({ parcel, why: "to_come" }))];
}

function planCSV(figures: Figures): Promise<Blob> {
  const { plan, parcels, loaded, stopByID } = figures;
  const stopStatus = (stop = "") => (stopByID.get(stop)?.cancelled ? "cancelled" : undefined);
  const unitColumns = figures.units.size > 0 ? ["carrier", "contents", "missing"] : [];
  const unitCells = (id: string): Cell[] => {
    const unit = figures.units.get(id);
    return [unit?.carrier.id, unit?.goods.length, listCell(unit?.missing.map((one) => one.id))].slice(
      0,
      unitColumns.length,
    );
  };
  return longCSV(
    ["sequence", "parcel", "stop", "status", "weight_kg", ...placeColumns, "stop_status", ...unitColumns],
    [
      ...parcels.map(({ id, stop, weight_kg }, n) => [
        n + 1,
        id,
        stop,
        n < loaded ? "confirmed" : "planned",
        weight_kg,
        ...placeCells(plan.placements[n]),
        stopStatus(stop),
        ...unitCells(id),
      ]),
      ...withoutSpot(figures).map(({ parcel, why }) => [
        undefined,
        parcel.id,
        parcel.stop,
        why,
        parcel.weight_kg,
        ...placeCells(undefined),
        stopStatus(parcel.stop),
        ...unitCells(parcel.id),
      ]),
    ],
  );
}

/** A row for each parcel of each unit. Its place is from the inside corner of the deck. */
function unitsCSV({ units }: Figures): Promise<Blob> {
  const rows = [...units.values()].flatMap(({ id, carrier, goods, missing }) =>
    [...goods, ...missing.map((parcel) => ({ parcel, at: undefined }))].map(({ parcel, at }, n) => [
      ...[id, carrier.id, at && n + 1, parcel.id, parcel.name, parcel.barcode, parcel.stop],
      ...[at ? "inside" : "missing", parcel.weight_kg, ...placeCells(at)],
    ]),
  );
  const header = ["unit", "carrier", "sequence", "parcel", "name", "barcode", "stop", "status", "weight_kg"];
  return longCSV([...header, ...placeColumns], rows);
}

const dated = (log: LogEntry[]) => log.map((entry) => ({ ...entry, time: new Date(entry.time).toISOString() }));

const listCell = (items: readonly string[] | undefined) => items?.join("\n");

/** A cell with several values has one on each line, since an id may hold any other separator. */
const logDetails: Record<string, (entry: LogEntry) => Cell> = {
  stop: ({ stop }) => stop,
  of: ({ of }) => of,
  why: ({ why }) => why,
  out: ({ out }) => listCell(out),
  lifted: ({ lifted }) => listCell(lifted),
  back: ({ back }) => listCell(back?.map(({ parcel }) => parcel)),
  held: ({ held }) => listCell(held?.map(({ parcel, why, to }) => `${parcel}: ${why || "free"}${to ? ` ${to}` : ""}`)),
  route: ({ route }) => listCell(route),
  cancelled: ({ cancelled }) => listCell(cancelled),
  details: ({ spot, pieces, dropped, rules, secured }) =>
    (spot ?? pieces ?? dropped ?? rules ?? secured) && JSON.stringify({ spot, pieces, dropped, rules, secured }),
  seal: ({ seal }) => seal?.number,
  loader: ({ seal }) => seal?.loader,
  photo: ({ photo }) => photo,
};

function logCSV(log: LogEntry[]): Promise<Blob> {
  return longCSV(
    ["time", "action", "parcel", ...placeColumns, ...Object.keys(logDetails)],
    log.map((entry) => [
      new Date(entry.time).toISOString(),
      entry.type,
      entry.parcel,
      ...placeCells(entry.placement),
      ...Object.values(logDetails).map((cell) => cell(entry)),
    ]),
  );
}

/** The run's data, to save. Column names stay English, since programs read them. */
export function Files({ session, figures }: { session: Session; figures: Figures }) {
  const save = (ending: string, content: Blob) => download(figures.name + ending, content);
  // A plan names only the parcels of its job, and one that has no size is not among them.
  const unplaced = () =>
    withoutSpot(figures)
      .filter(({ parcel }) => figures.pieces.has(parcel.id))
      .map(({ parcel, why }) => ({ parcel: parcel.id, reason: why }));
  const { cancelled } = session.state.value;
  const files: Record<keyof typeof text.files, () => Promise<void>> = {
    planCSV: async () => save(" plan.csv", await planCSV(figures)),
    planJSON: async () => save(" plan.json", json({ ...figures.plan, unplaced: unplaced(), cancelled })),
    logCSV: async () => save(" log.csv", await logCSV(await session.log())),
    logJSON: async () => save(" log.json", json(dated(await session.log()))),
    async loaded() {
      const { job, plan } = await session.asLoaded();
      save(" loaded job.json", json(job));
      save(" loaded plan.json", json(plan));
    },
    job: async () => save(" job.json", json(await session.currentJob())),
    run: async () => save(runFileExtension, await exportRun(session.id)),
  };
  return (
    <div class="columns reports-files">
      {(Object.keys(files) as (keyof typeof files)[]).map((name) => (
        <Choice key={name} icon={FileDown} {...text.files[name]} onClick={() => attempt(files[name])} />
      ))}
      {figures.units.size > 0 && (
        <Choice
          icon={FileDown}
          {...unitText.file}
          onClick={() => attempt(async () => save(" units.csv", await unitsCSV(figures)))}
        />
      )}
    </div>
  );
}
