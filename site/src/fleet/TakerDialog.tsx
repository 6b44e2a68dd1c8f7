import { useEffect, useState } from "preact/hooks";
import type { Job } from "../core";
import type { Prospect } from "../core/generated/fleet";
import { ask, attempt, Dialog, Spinner, toast } from "../ui";
import { TripChoice } from "./MoveDialog";
import { dayText, text } from "./strings";
import { describeProspect, describeRefusal } from "./timing";
import { type Leftover, offer, offerProspects, type TripState } from "./trips";

interface TakerProps {
  job: Job;
  left: Leftover;
  takers: readonly TripState[];
  onChange: () => void;
  onClose: () => void;
}

/** Asks which trip takes a truck's leftovers. One that they would make late may still take them, once that is said. */
export function TakerDialog({ job, left: { from, parcels, goods }, takers, onChange, onClose }: TakerProps) {
  const [busy, setBusy] = useState(false);
  const [prospects, setProspects] = useState<Prospect[]>();
  useEffect(() => {
    void attempt(() =>
      offerProspects(job, takers, goods).then(setProspects, (error) => {
        onClose();
        throw error;
      }),
    );
  }, []);

  async function give(to: TripState, trouble: string | undefined) {
    if (trouble && !(await ask({ ...dayText.takeAnyway, body: `${to.name}: ${trouble}`, danger: true }))) return;
    setBusy(true);
    await attempt(async () => {
      const short = from.run ? await offer(from.run, to, parcels) : 0;
      if (short > 0) toast(text.takenInPart(to.name, short), "warn");
      else toast(text.taken(to.name, parcels.length), "good");
      onClose();
    });
    setBusy(false);
    onChange();
  }
  return (
    <Dialog title={text.whoTakes(parcels.length)} onClose={onClose}>
      {!prospects && <Spinner label={dayText.weighing} />}
      {takers.map((state) => {
        const prospect = prospects?.find(({ trip }) => trip === state.name);
        if (!prospect) return null;
        const trouble = prospect.refusal && describeRefusal(job, prospect.refusal, prospect.times);
        const outlook = describeProspect(job, prospect);
        return (
          <TripChoice
            key={state.name}
            {...{ state, outlook, trouble }}
            disabled={busy}
            onClick={() => give(state, trouble)}
          />
        );
      })}
    </Dialog>
  );
}
