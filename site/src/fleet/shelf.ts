// The fleet plans that are not open. Each is two values: the plan, which is large, and a label by which it is listed.
import { deleteValue, readValue, valueKeys, writeValue } from "../storage";
import type { Dispatch } from "./state";

/** What is known of a plan without reading it. */
export interface Label {
  id: string;
  name: string;
  created?: number | undefined;
  /** Its number of trips, once it is shared out. */
  trips?: number | undefined;
  /** The ids of its trips' runs. */
  runs: string[];
}

const [planPrefix, labelPrefix] = ["fleet plan ", "fleet label "];

export function labelOf({ id, name, job, created, result, runs }: Dispatch): Label {
  return { id, name: name ?? job.id ?? "", created, trips: result?.trips.length, runs: runs.map(({ run }) => run) };
}

export const readShelved = (id: string) => readValue<Dispatch>(planPrefix + id);

export async function readLabels(): Promise<Label[]> {
  const keys = (await valueKeys()).filter((key) => key.startsWith(labelPrefix));
  return (await Promise.all(keys.map((key) => readValue<Label>(key)))).filter((label) => label !== undefined);
}

/** The label is written last and deleted first, so no plan is listed that is not there. */
export async function shelve(plan: Dispatch): Promise<void> {
  await writeValue(planPrefix + plan.id, plan);
  await writeValue(labelPrefix + plan.id, labelOf(plan));
}

export async function unshelve(id: string): Promise<void> {
  await deleteValue(labelPrefix + id);
  await deleteValue(planPrefix + id);
}
