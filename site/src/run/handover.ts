// Moving parcels between runs. The giver's event is stored first, so that no piece is ever on two trucks.
import type { Job, Parcel } from "../core";
import { listRuns, type RunSummary } from "../storage";
import { withRun } from "./current";
import type { Session } from "./session";

/** Moves parcels that are not loaded from one stored run to another. Should the taker refuse them, they go back. */
export function handOver(from: string, to: string, parcels: string[]): Promise<void> {
  return withRun(from, async (giver) => {
    const pieces = piecesOf(giver, parcels);
    const { units, carriers } = await giver.ask<Job>("contents", parcels);
    await giver.act({ type: "hand_over", parcels, to });
    try {
      await withRun(to, (taker) => taker.act({ type: "receive", pieces, units, carriers, stops: giver.job.stops }));
    } catch (error) {
      await giver.act({ type: "receive", pieces });
      throw error;
    }
  });
}

/** Hands the pieces of a run that is about to be stored over from the run that left them behind. */
export async function giveUp(from: string, to: string, pieces: Parcel[]): Promise<void> {
  const runs = await listRuns();
  const source = known(runs, from);
  if (!source) return;
  await withRun(source.id, async (giver) => {
    const { held, loaded, pieces: own } = giver.state.value;
    // Another list may have been brought into the draft, whose ids mean other parcels.
    const aboard = new Set(loaded.map(({ parcel }) => parcel));
    const isSame = ({ id, length_mm }: Parcel) =>
      own.has(id) && (!aboard.has(id) || own.get(id)?.length_mm === length_mm);
    const parcels = new Set(pieces.filter(isSame).map(({ id }) => id));
    // An earlier try may have been cut short between the two runs.
    const strays = held.filter((one) => one.to && parcels.has(one.parcel) && !known(runs, one.to));
    if (strays.length > 0)
      await giver.act({
        type: "receive",
        pieces: piecesOf(
          giver,
          strays.map(({ parcel }) => parcel),
        ),
      });
    await giver.act({ type: "hand_over", parcels: [...parcels], to });
  });
}

/** Finds a run by the id that it has, or had before it was edited. */
function known(runs: RunSummary[], as: string): RunSummary | undefined {
  return runs.find(({ id, formerly }) => id === as || formerly?.includes(as));
}

/** Takes back parcels that a run has handed over. It is refused for those that are in the other truck by now. */
export async function takeBack(run: Session, parcels: string[]): Promise<void> {
  const [wanted, runs] = [new Set(parcels), await listRuns()];
  const handed = run.state.value.held.filter(({ why, parcel }) => why === "handed" && wanted.has(parcel));
  for (const to of new Set(handed.map((one) => one.to ?? ""))) {
    const ids = handed.filter((one) => one.to === to).map((one) => one.parcel);
    const holder = known(runs, to);
    const there =
      holder &&
      (await withRun(holder.id, async (other) => {
        await other.act({
          type: "hand_over",
          parcels: ids.filter((id) => other.state.value.pieces.has(id)),
          to: run.id,
        });
        return other.ask<Job>("contents", ids);
      }));
    // A unit that was built there comes back as it is now.
    const units = there?.units?.filter(
      ({ id, built, label }) => built && label === run.state.value.pieces.get(id)?.barcode,
    );
    const asBuilt = (piece: Parcel) =>
      (units?.some(({ id }) => id === piece.id) && there?.parcels?.find(({ id }) => id === piece.id)) || piece;
    await run.act({ type: "receive", pieces: piecesOf(run, ids).map(asBuilt), units, carriers: there?.carriers });
  }
}

function piecesOf(run: Session, parcels: string[]): Parcel[] {
  return parcels.flatMap((id) => run.state.value.pieces.get(id) ?? []);
}
