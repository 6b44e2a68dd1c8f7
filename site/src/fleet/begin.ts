// The ways into a fleet plan.
import type { FleetVehicle, Job, Rules } from "../core";
import type { Slice } from "../core/generated/dispatcher";
import { navigate } from "../navigation";
import { type RoadFields, withUsualDetour } from "../roads";
import { newID, type Session, withDockLoader } from "../run";
import { type Draft, discardDraft, openDraft, sameFigures, saveFailure } from "../setup";
import { listRuns } from "../storage";
import { ask, toast } from "../ui";
import { takeParcels } from "./origin";
import { callFleet, startSearch, stopSearch } from "./search";
import { amending, changing, type Dispatch, dispatch, dispatchLoaded, type Origin, reloadDispatch } from "./state";
import { dayText, text } from "./strings";
import { replaceTrips, tripStates } from "./trips";

/** The id that the core gives the one vehicle that a scan shows. */
const scannedKind = "scanned";

interface Opening {
  origin?: Origin;
  /** Whether to begin at once, without a look at the vehicles. */
  search?: boolean;
}

/** Makes a job with a fleet the open plan. The one before it is kept. */
export async function openFleet(given: Job, { origin, search }: Opening = {}): Promise<void> {
  await dispatchLoaded.then(reloadDispatch);
  stopSearch();
  const rules = await callFleet<Rules>("at_dock", withDockLoader(given).rules);
  const job = { ...withUsualDetour(given), rules, vehicle: { length_mm: 0, width_mm: 0, height_mm: 0 } };
  // A planned run gives way to trips, and not to a search that may yet fail.
  const first = origin && search ? await callFleet<Slice>("first", job) : undefined;
  await changing(async (before, save) => {
    const earlier = before?.job.fleet?.filter(({ id }) => id !== scannedKind);
    const plan = {
      id: newID(),
      created: Date.now(),
      moved: false,
      job,
      result: first?.result,
      runs: [],
      origin,
      earlier,
    };
    await save(plan);
    if (!origin) return;
    try {
      await takeParcels(plan);
    } catch (error) {
      await save(undefined);
      if (before) await save(before);
      throw error;
    }
    await save({ ...plan, origin: undefined });
  });
  navigate("fleet");
  const opened = dispatch.peek();
  if (search && opened) void startSearch(opened, first?.rank && { rank: first.rank });
}

export async function openSampleFleet(): Promise<void> {
  await openFleet(await callFleet<Job>("sample"), { search: true });
}

/** Gives any number of the job's vehicle. The height limit goes with that vehicle, as others may be added. */
async function moreOf(job: Job): Promise<Job> {
  const more = await callFleet<Job>("more_of", job);
  const { height_limit_mm, ...rules } = more.rules;
  return { ...more, rules, fleet: more.fleet?.map((kind): FleetVehicle => ({ ...kind, height_limit_mm })) };
}

/** Puts a kind first in a fleet that lacks it. One of the same name keeps its count and costs. */
function withKind(fleet: FleetVehicle[], kind: FleetVehicle): FleetVehicle[] {
  if (kind.id !== scannedKind && fleet.some(({ vehicle }) => sameFigures(vehicle, kind.vehicle))) return fleet;
  const namesake = fleet.find(({ id }) => id === kind.id);
  return [{ ...namesake, ...kind }, ...fleet.filter((other) => other !== namesake)];
}

/** From set-up. The vehicles are more of the one chosen, with the job's own fleet if it has one. */
export async function openFleetFromDraft({ job, from, replaces }: Draft): Promise<void> {
  const more = await moreOf(job);
  const fleet = more.fleet?.reduceRight(withKind, job.fleet ?? []);
  const unloaded = (await listRuns()).some(({ id, loaded }) => id === replaces && loaded === 0);
  const origin = { from, replaces: unloaded ? replaces : undefined };
  await openFleet({ ...more, fleet }, { origin });
  await discardDraft();
}

/** For an overfull truck. Before loading begins all is shared out anew; after that, only what it leaves behind. */
export async function sendMoreVehicles(run: Session): Promise<void> {
  const { status, loaded, held } = run.state.value;
  if (status === "planned" && loaded.length === 0 && held.length === 0 && !run.summary.value.robot) {
    // The order of one round over all stops need not be that of several.
    const job = { ...(await run.currentJob()), route: run.job.route };
    await openFleet(await moreOf(job), { origin: { replaces: run.id }, search: true });
    return;
  }
  await openFleet(await moreOf(await run.leftover()), { origin: { from: run.id }, search: true });
}

/** Goes back to the vehicles. The trips are dropped, so none may be under way. */
export function dropTrips(): Promise<void> {
  stopSearch();
  return amending(async (now, save) => replaceTrips({ ...now, longer: 0 }, await tripStates(now), undefined, save));
}

/** Plans anew on other roads. The job changes only as its trips go, so that none is shown with figures that it was not planned by. */
export async function replanOn(roads: RoadFields): Promise<void> {
  stopSearch();
  await amending(async (now, save) => {
    const trips = await tripStates(now);
    await replaceTrips({ ...now, longer: 0 }, trips, undefined, (next) =>
      save(next && !next.result ? { ...next, job: { ...next.job, ...roads } } : next),
    );
  });
  const plan = dispatch.peek();
  if (plan) await startSearch(plan);
}

/** Goes back to set-up, which then holds the job. */
export async function editCargo({ job, origin }: Dispatch): Promise<void> {
  const [first] = job.fleet ?? [];
  if (!(await openDraft({ ...job, vehicle: first?.vehicle ?? job.vehicle }, origin))) return;
  navigate("setup");
  // A draft that could not be stored is no home for the job.
  if (!saveFailure.peek()) await changing((_, save) => save(undefined));
}

/** Searches anew for longer than the last time. The trips that are shown give way only to better ones. */
export async function searchLonger({ result: shown, moved }: Dispatch): Promise<void> {
  if (moved !== false && !(await ask(dayText.dropMoves))) return;
  stopSearch();
  const rank = await callFleet<number[]>("rank", shown);
  // A trip that was only looked at has a run, which would keep a better result out.
  await amending(async (now, save) => {
    if (now.result !== shown) throw new Error(text.changedElsewhere);
    await replaceTrips({ ...now, longer: (now.longer ?? 0) + 1 }, await tripStates(now), now.result, save);
  });
  const plan = dispatch.peek();
  if (!plan) return;
  const finished = await startSearch(plan, { rank, strictly: true });
  if (finished) toast(dispatch.peek()?.result === shown ? dayText.noneBetter : dayText.foundBetter, "info");
}
