import { core, type Job, type Plan } from "../core";
import { putRun, type RunSummary, readRun } from "../storage";
import { newID, show, withRun } from "./current";
import { withUsualCount } from "./expected";
import { formUnits } from "./forming";
import { giveUp } from "./handover";
import { withDockLoader } from "./loader";
import { type Session, tally } from "./session";
import { updated } from "./state";
import type { Building, Update } from "./types";

export interface CreateOptions {
  robot?: RunSummary["robot"];
  /** The belt says which parcel is next. A job with no parcels is always live. */
  live?: boolean;
  cursor?: unknown;
  /** The id of a run with nothing loaded, which this one is an edit of. */
  replaces?: string | undefined;
  /** The job's plan, if it has one. Its rules are then taken as they are, and no search follows. */
  plan?: Plan;
  /** The id of the run that leaves these parcels behind, and now hands them over. */
  from?: string | undefined;
  /** The new run's id, for a caller that must note it before the run exists. */
  id?: string;
  /** The unit that the run builds, by its `plan`. */
  building?: Building;
}

/** Plans a job, stores it and opens it; better plans follow in the background. Other runs stay stored. */
export async function createRun(job: Job, options: CreateOptions = {}): Promise<Session> {
  const { stored, opened } = await create(job, options);
  return show(stored, options.plan ? { ...opened, search: undefined } : opened);
}

/** Stores a new run without opening it, and resolves with its id. */
export async function storeRun(job: Job, options: CreateOptions = {}): Promise<string> {
  return (await create(job, options)).stored.summary.id;
}

async function create(
  listed: Job,
  { robot, live, cursor, replaces, plan, from, building, id = newID() }: CreateOptions,
) {
  // A belt brings its parcels one at a time, straight to the vehicle.
  const { job: given, formed } = plan || live ? { job: listed } : await formUnits(withDockLoader(listed), !!robot);
  const time = Date.now();
  const completed = plan ? given : await withUsualCount(withDockLoader(given));
  const asked = { run: id, job: completed, plan, building, live, from_robot: !!robot, time };
  let opened = await core.call<Required<Update>>("create", asked);
  const [job, events] = [{ ...given, rules: opened.view.rules }, [opened.event]];
  const pieces = new Set(opened.pieces.map((piece) => piece.id));

  const former = replaces ? (await readRun(replaces))?.summary : undefined;
  // What the edited run has handed over stays so.
  const held = former && (await withRun(former.id, async (run) => run.state.value.held));
  for (const to of new Set(held?.flatMap((one) => one.to ?? []))) {
    const parcels = held?.filter((one) => one.to === to && pieces.has(one.parcel)).map((one) => one.parcel);
    const { event } = await core.call<Update>("act", { run: id, args: { type: "hand_over", parcels, to, time } });
    if (event) events.push(event);
  }
  if (events.length > 1) opened = { ...opened, ...(await core.call<Update>("open", { run: id, events })) };
  // The other run knows the contents of a new unit, and may have a unit of its own by that id.
  const made = new Map((formed && given.units?.slice(formed.earlier))?.map((unit) => [unit.id, unit.contents ?? []]));
  const taken = opened.pieces.flatMap((piece) => made.get(piece.id) ?? piece);
  if (from) await giveUp(from, id, taken);

  const replaced = former?.loaded === 0 ? former : undefined;
  const summary: RunSummary = {
    ...{ id, name: job.id ?? "", created: time, updated: time, events: events.length, robot, cursor },
    ...tally(updated(undefined, opened)),
    formed,
    formerly: replaced && [...(replaced.formerly ?? []), replaced.id],
  };
  const stored = { summary, job, events };
  await putRun(stored, opened.records, replaced?.id);
  // Without this, the browser may clear the runs when the disk runs low.
  void navigator.storage?.persist?.();
  return { stored, opened };
}
