// The file is a line of text and then frames, as in a spare copy: the belongings, and then each run as a run file.
import { runAllTrips, takeInPlan } from "../fleet";
import { pairingFragment } from "../robot";
import { exportRun, storeRunFile } from "../run";
import { frameOf, listRuns, readFrames, readValue, valueKeys, writeValue } from "../storage";
import { text } from "./strings";

export const fileName = "Stowline tablet.stowline";

const signature = "stowline tablet\n";
const fileVersion = 1;
const mostBytes = 500 << 20;

interface Belongings {
  version: number;
  runs: number;
  values: [key: string, value: unknown][];
  settings: [key: string, value: string][];
  pairing?: string | undefined;
}

/** The robot's address goes as a pairing link does, since a file alone must not switch the tablet to another robot. */
const isSetting = (key: string) => key.startsWith("stowline.") && !/^stowline\.(robot |linked$)/.test(key);

export async function hasBelongings(): Promise<boolean> {
  return pairingFragment() !== undefined || (await listRuns()).length > 0 || (await valueKeys()).length > 0;
}

/** Like saving each of them, this hands the unfinished runs over. */
export async function packUp(): Promise<Blob> {
  await runAllTrips();
  const runs: Uint8Array[] = [];
  for (const { id } of await listRuns()) runs.push(new Uint8Array(await (await exportRun(id)).arrayBuffer()));
  const belongings: Belongings = {
    version: fileVersion,
    runs: runs.length,
    values: await Promise.all((await valueKeys()).map(async (key) => [key, await readValue(key)] as [string, unknown])),
    settings: Object.entries<string>(localStorage).filter(([key]) => isSetting(key)),
    pairing: pairingFragment(),
  };
  const frames = [belongings, ...runs].map((value) => frameOf(value).slice());
  return new Blob([signature, ...frames], { type: "application/octet-stream" });
}

/** Adds a file's content to what is here, which stays, and restarts the app. It reports whether the file is of this kind. */
export async function bringIn(file: Blob): Promise<boolean> {
  if ((await file.slice(0, signature.length).text()) !== signature) return false;
  if (file.size > mostBytes) throw new Error(text.tooLarge(mostBytes >> 20));
  const [first, ...runs] = readFrames<unknown>(new Uint8Array(await file.slice(signature.length).arrayBuffer())).values;
  const belongings = first as Belongings | undefined;
  if (belongings && belongings.version !== fileVersion) throw new Error(text.newer);
  if (belongings?.runs !== runs.length) throw new Error(text.damaged);

  for (const [key, value] of belongings.values) {
    if (!(await takeInPlan(key, value))) await writeValue(key, joined(await readValue(key), value));
  }
  for (const [key, value] of belongings.settings) {
    if (isSetting(key) && localStorage.getItem(key) === null) localStorage.setItem(key, value);
  }
  const failures: unknown[] = [];
  for (const run of runs as Uint8Array[])
    await storeRunFile(new Blob([run.slice()])).catch((error) => failures.push(error));
  if (failures.length > 0) throw new Error(`${text.someFailed(failures.length)} ${failures[0]}`);

  const pairing = pairingFragment() === undefined && belongings.pairing?.startsWith("#") ? belongings.pairing : "";
  history.replaceState(null, "", location.pathname + pairing);
  location.reload();
  return true;
}

/** Lists, such as the saved vehicles, are joined. Any other value here wins. */
function joined(here: unknown, brought: unknown): unknown {
  if (!Array.isArray(here) || !Array.isArray(brought)) return here ?? brought;
  const known = new Set(here.map((item) => JSON.stringify(item)));
  return [...here, ...brought.filter((item) => !known.has(JSON.stringify(item)))];
}
