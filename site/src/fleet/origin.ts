// A plan is stored before any run gives up its parcels, so a failure between the two loses nothing.
import { deleteRun, withRun } from "../run";
import { listRuns } from "../storage";
import { piecesOf } from "./figures";
import type { Dispatch } from "./state";
import { text } from "./strings";

/** Has the plan's origin give up its parcels. After a crash it can be done again. */
export async function takeParcels({ id: to, job, origin }: Omit<Dispatch, "revision">): Promise<void> {
  if (!origin) return;
  const runs = await listRuns();
  const [replaced, giver] = [origin.replaces, origin.from].map((wanted) =>
    runs.find(({ id, formerly }) => wanted && (id === wanted || formerly?.includes(wanted))),
  );
  if (replaced && (replaced.loaded > 0 || replaced.id !== origin.replaces)) throw new Error(text.changedMeanwhile);
  if (giver) {
    await withRun(giver.id, async (run) => {
      const { pieces, held } = run.state.value;
      const given = new Set(held.filter((one) => one.to === to).map(({ parcel }) => parcel));
      const wanted = piecesOf(job);
      // The fleet has a tote's parcels, and forms totes of its own.
      const totes = run.job.units?.filter(({ contents }) => contents?.some(({ id }) => wanted.has(id))) ?? [];
      const parcels = [...wanted.keys(), ...totes.map(({ id }) => id)].filter((id) => pieces.has(id) && !given.has(id));
      if (parcels.length > 0) await run.act({ type: "hand_over", parcels, to });
    });
  }
  if (replaced) await deleteRun(replaced.id);
}
