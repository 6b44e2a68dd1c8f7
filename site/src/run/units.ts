// Each unit is built as a run of its own, whose result its truck's run takes as an event.
import { CoreError } from "../core";
import type { BuiltUnit, UnitState, UnitTask } from "../core/generated/dock";
import { listRuns, type RunSummary, StorageError } from "../storage";
import { storeRun } from "./create";
import { openRun, withRun } from "./current";
import type { Session } from "./session";

/** The truck's run that a unit's run is for, if this tablet has it. */
export function truckOf({ unit }: RunSummary, runs: RunSummary[]): RunSummary | undefined {
  return unit && runs.find((run) => !run.unit && (run.id === unit.truck || run.formerly?.includes(unit.truck)));
}

/** The run that builds a unit, or the latest of several. An edited job may have another unit by the same id. */
export function runOfUnit(truck: RunSummary, { id, label }: UnitState, runs: RunSummary[]): RunSummary | undefined {
  return runs.find((run) => run.unit?.id === id && run.unit.label === label && truckOf(run, [truck]));
}

/** Opens the run that builds a unit, and begins one if there is none. */
export async function buildUnit(truck: Session, unit: UnitState): Promise<void> {
  let id = runOfUnit(truck.summary.value, unit, await listRuns())?.id;
  if (!id) {
    const { job, plan, building } = await truck.ask<UnitTask>("unit_task", unit.id);
    id = await storeRun({ ...job, id: [truck.job.id, unit.id].filter(Boolean).join(" · ") }, { plan, building });
  }
  const run = await openRun(id);
  if (run.state.value.status === "planned" && !run.elsewhere.value) await run.act({ type: "start" });
}

/** Tells a truck's run of each finished unit that it has not heard of. It is done on every opening, so a crash loses none. */
export async function takeBuilt(truck: Session): Promise<void> {
  const { units } = truck.state.value;
  if (!units) return;
  const runs = await listRuns();
  for (const unit of units) {
    const run = runOfUnit(truck.summary.value, unit, runs);
    if (run?.status !== "finished" || run.events === unit.record?.revision) continue;
    try {
      await truck.act({ type: "built", built: await withRun(run.id, (own) => own.ask<BuiltUnit>("built")) });
    } catch (error) {
      // The truck's run must still open. Its list of units shows that this one has not reached it.
      if (!(error instanceof StorageError || error instanceof CoreError)) throw error;
      console.warn(`Unit ${unit.id} did not reach its truck:`, error);
    }
  }
}
