// The addresses whose positions this tablet knows.
import { signal } from "@preact/signals";
import type { Job, Location, Stop } from "../../core/types";
import { readValue, writeValue } from "../../storage";
import { toast } from "../../ui";
import { allStops, hasTable, withStopsChanged } from "../edits";
import { placeText } from "../strings";

export interface Entry extends Location {
  key: string;
  by: "list" | "hand" | "postcode";
  /** A later list has been given this position. */
  recalled?: boolean;
}

const storageKey = "places";
/** About 2 MB, which is written whole at each change. Those longest unused go first. */
const mostEntries = 20_000;
/** No address has this key, as theirs have no brackets. */
export const depotKey = "(depot)";

export const book = signal<ReadonlyMap<string, Entry>>(new Map());

/** The stored list has the newest first. One joined with another tablet's may have a key twice, and the first counts. */
async function stored(): Promise<Entry[]> {
  return (await readValue<Entry[]>(storageKey)) ?? [];
}

function show(entries: Entry[]): void {
  const byKey = new Map<string, Entry>();
  for (const entry of entries) if (!byKey.has(entry.key) && byKey.size < mostEntries) byKey.set(entry.key, entry);
  book.value = byKey;
}

let queue: Promise<unknown> = stored().then(show, () => undefined);

/** One change at a time, each to what is stored, which another tab may have added to. */
function change(edit: (entries: Entry[]) => Entry[]): Promise<void> {
  const done = queue.then(async () => {
    show(edit(await stored()));
    await writeValue(storageKey, [...book.peek().values()]);
  });
  queue = done.catch(() => undefined);
  return done;
}

/** The book is only a convenience, so the job goes on where it cannot be stored. */
export function remember(entries: Entry[]): Promise<void> {
  const keyed = entries.filter(({ key }) => key);
  if (keyed.length === 0) return Promise.resolve();
  return change((old) => [...keyed, ...old]).catch(() => toast(placeText.notRemembered, "warn"));
}

export const forgetPlaces = (): Promise<void> => change(() => []);

const wordsOf = (text = ""): string[] =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

/** Empty for a stop such as "Zone 3", which is another place tomorrow. */
export function keyOf({ id, name, address }: Stop): string {
  const isOneDoor = (words: string[]) => words.length >= 3 && words.some((word) => /\d/.test(word));
  const words = wordsOf(address);
  if (words.length === 0) return [wordsOf(name), wordsOf(id)].find(isOneDoor)?.join(" ") ?? "";
  // A town alone is the address of many.
  return (isOneDoor(words) ? words : [...words, ...wordsOf(name || id)]).join(" ");
}

export const positionOf = ({ lat, lng }: Partial<Location> | Stop): Location | undefined =>
  lat === undefined || lng === undefined ? undefined : { lat, lng };

/** A stop with no address of its own is noted under its id and position, so that it can be told as placed by postcode. */
const noteKey = (stop: Stop) => keyOf(stop) || `(${stop.id} ${stop.lat} ${stop.lng})`;

export function entryOf(stop: Stop, at: Location, by: Entry["by"]): Entry {
  return { key: by === "postcode" ? noteKey({ ...stop, ...at }) : keyOf(stop), ...at, by };
}

function entryFor(stop: Stop): Entry | undefined {
  const entry = book.value.get(noteKey(stop));
  return entry?.lat === stop.lat && entry?.lng === stop.lng ? entry : undefined;
}

/** How a stop came by its position, if neither its list nor the user gave it. */
export function sourceOf(stop: Stop): "postcode" | "remembered" | undefined {
  const entry = entryFor(stop);
  if (stop.by_postcode || entry?.by === "postcode") return "postcode";
  return entry?.recalled ? "remembered" : undefined;
}

/** For a list that has just been opened: learns the positions that it has, and gives it those that it lacks. */
export async function withKnownPlaces(job: Job): Promise<Job> {
  await queue;
  const used: Entry[] = job.depot ? [{ key: depotKey, ...job.depot, by: "list" }] : [];
  const recalled = new Map<string, Partial<Stop>>();
  for (const stop of hasTable(job) ? (job.stops ?? []) : allStops(job)) {
    const [given, known] = [positionOf(stop), book.peek().get(keyOf(stop))];
    if (given) {
      used.push(entryOf(stop, given, stop.by_postcode ? "postcode" : (entryFor(stop)?.by ?? "list")));
    } else if (known) {
      used.push({ ...known, recalled: true });
      recalled.set(stop.id, { lat: known.lat, lng: known.lng, by_postcode: known.by === "postcode" || undefined });
    }
  }
  await remember(used);
  if (recalled.size === 0) return job;
  toast(placeText.recalled(recalled.size));
  return withStopsChanged(job, recalled);
}
