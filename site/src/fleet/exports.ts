// The whole fleet as files.
import type { Job, Plan } from "../core";
import type { Unplaced } from "../core/generated/fleet";
import { formatClock, formatWindows } from "../i18n";
import { exportRun, runFileExtension, type Session, withRun } from "../run";
import { type Cell, csv, safeFileName } from "../ui";
import { absencesOf, type Drop, dropsOf, unservedOf, weightOf } from "./figures";
import { callFleet } from "./search";
import { callAt, stopOf } from "./timing";
import { productOrderOf, runOf, type TripState } from "./trips";

type PaperSource = Session | { job: Job; plan: Plan };

/** The reports write them, and they are a folder above this one. */
export interface TripPapers {
  driverFile: (source: PaperSource) => Promise<Blob>;
  /** A trip with no units has none. */
  labelFile: (source: PaperSource) => Promise<Blob | undefined>;
  sheetPaper: (source: PaperSource) => Promise<HTMLElement>;
}

const goingOf = (trips: readonly TripState[]) => trips.filter(({ status }) => status !== "deleted");

/** A trip's papers are made from its run, once it has one. */
const fromSource = <T>({ run, trip }: TripState, whole: Job, make: (source: PaperSource) => Promise<T>) =>
  run ? withRun(run.id, make) : make({ job: { ...trip.job, product_order: productOrderOf(whole) }, plan: trip.plan });

export async function loadSheets(trips: readonly TripState[], { job, papers, onProgress }: Omit<Packing, "withRuns">) {
  const [going, sheets] = [goingOf(trips), [] as HTMLElement[]];
  for (const state of going) onProgress(sheets.push(await fromSource(state, job, papers.sheetPaper)) / going.length);
  return sheets;
}

const tripColumns = ["trip", "vehicle", "sequence", "arrive", "start", "leave", "late_min"];
const stopColumns = [
  "stop",
  "name",
  "address",
  "contact",
  "phone",
  "windows",
  "needs",
  "note",
  "priority",
  "parcels",
  "weight_kg",
];

/** A row for each stop of each trip, and for what is not served. Column names stay English, since programs read them. */
export function stopsCSV(job: Job, trips: readonly TripState[], unplaced: readonly Unplaced[]): Blob {
  const stopCells = (drop: Drop): Cell[] => {
    const { address, contact, phone, windows_s, needs, note, priority } = stopOf(job, drop.stop) ?? {};
    const cargo = [drop.parcels.length, Number(weightOf(drop).toFixed(3))];
    return [
      drop.stop,
      drop.label,
      address,
      contact,
      phone,
      formatWindows(windows_s),
      needs?.join(", "),
      note,
      priority || undefined,
      ...cargo,
    ];
  };
  const served = trips.flatMap(({ name, trip, parcels, route, times }) =>
    dropsOf(parcels, job, route).map((drop, n) => {
      const call = callAt(times, drop.stop);
      const clocks = [call?.arrive_s, call?.start_s, call?.leave_s].map((at) =>
        at === undefined ? at : formatClock(at),
      );
      return [
        name,
        trip.vehicle,
        drop.stop && n + 1,
        ...clocks,
        call?.late_s && Math.ceil(call.late_s / 60),
        ...stopCells(drop),
        "",
      ];
    }),
  );
  const left = unservedOf(job, unplaced).map(({ drop, reason }) => [
    ...tripColumns.map(() => ""),
    ...stopCells(drop),
    reason,
  ]);
  const absent = trips.flatMap(({ name, trip, absent: all }) =>
    absencesOf(job, all).map(({ drop, why }) => [
      name,
      trip.vehicle,
      ...tripColumns.slice(2).map(() => ""),
      ...stopCells(drop),
      why,
    ]),
  );
  return csv([...tripColumns, ...stopColumns, "not_served"], [...served, ...absent, ...left]);
}

interface Packing {
  /** The whole fleet's. */
  job: Job;
  papers: TripPapers;
  /** Saving a run file hands its trip over. */
  withRuns: boolean;
  onProgress: (share: number) => void;
}

/** No trip is handed over until every driver's file is written. */
export async function tripsZip(
  trips: readonly TripState[],
  { job, papers, withRuns, onProgress }: Packing,
): Promise<Blob> {
  const files: { name: string; data: Uint8Array }[] = [];
  const add = async (name: string, content: Blob) =>
    files.push({ name, data: new Uint8Array(await content.arrayBuffer()) });
  const going = goingOf(trips);
  // The number keeps the names apart, whatever is replaced in them.
  const stem = ({ number, name }: TripState) => safeFileName(`${String(number).padStart(2, "0")} ${name}`);
  for (const state of going) {
    const write = async (source: PaperSource) => {
      await add(`${stem(state)}.html`, await papers.driverFile(source));
      const labels = await papers.labelFile(source);
      if (labels) await add(`${stem(state)} labels.html`, labels);
    };
    await fromSource(state, job, write);
    onProgress((going.indexOf(state) + 1) / going.length);
  }
  for (const state of withRuns ? going : [])
    await add(stem(state) + runFileExtension, await exportRun(await runOf(state.name)));
  return new Blob([(await callFleet<Uint8Array>("zip", files)).slice()], { type: "application/zip" });
}
