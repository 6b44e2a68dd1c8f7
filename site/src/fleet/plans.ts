// Several days' plans: opening, renaming and deleting one, and taking all of them to another tablet.
import { ask } from "../ui";
import { stopSearch } from "./search";
import { type Label, readShelved, shelve, unshelve } from "./shelf";
import { changing, type Dispatch, dispatch, dispatchLoaded, openKey, plans, reloadDispatch } from "./state";
import { text } from "./strings";
import { runOf, tripStates } from "./trips";

async function shelved(id: string): Promise<Dispatch> {
  const plan = await readShelved(id);
  if (!plan) throw new Error(text.changedElsewhere);
  return plan;
}

export async function openPlan(id: string): Promise<void> {
  await reloadDispatch();
  if (dispatch.peek()?.id === id) return;
  stopSearch();
  await changing(async (_, save) => save(await shelved(id)));
}

export function renamePlan(id: string, name: string): Promise<void> {
  return changing(async (now, save) =>
    now?.id === id ? save({ ...now, name }) : shelve({ ...(await shelved(id)), name }),
  );
}

export async function deletePlan({ id, name }: Label): Promise<void> {
  if (!(await ask({ ...text.discard, body: [name, text.discard.body].filter(Boolean).join(": "), danger: true })))
    return;
  if (dispatch.peek()?.id === id) stopSearch();
  await changing((now, save) => (now?.id === id ? save(undefined) : unshelve(id)));
}

/** Makes a run of every trip of every plan, for a tablet that hands all of its runs to another. */
export async function runAllTrips(): Promise<void> {
  await dispatchLoaded.then(reloadDispatch);
  const open = dispatch.peek()?.id;
  try {
    for (const { id } of plans.peek()) {
      const plan = id === dispatch.peek()?.id ? dispatch.peek() : await readShelved(id);
      for (const { name, status, run } of plan ? await tripStates(plan) : []) {
        if (status === "open" && !run) await openPlan(id).then(() => runOf(name));
      }
    }
  } finally {
    if (open) await openPlan(open);
  }
}

/** Takes another tablet's open plan in beside the plans that are here. It reports whether the value is dealt with. */
export async function takeInPlan(key: string, value: unknown): Promise<boolean> {
  if (key !== openKey || !value) return false;
  const brought = value as Dispatch;
  await dispatchLoaded.then(reloadDispatch);
  await changing(async (now, save) => {
    if (!plans.peek().some(({ id }) => id === brought.id)) await (now ? shelve(brought) : save(brought));
  });
  return true;
}
