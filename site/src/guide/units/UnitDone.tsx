import { ArrowRight, CircleCheckBig, House, Truck } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import { navigate } from "../../navigation";
import { openRun, type Session, screenOf, takeBuilt, truckOf, withRun } from "../../run";
import { listRuns } from "../../storage";
import { attempt, Banner, Button, Spinner } from "../../ui";
import { reportFailure } from "../actions";
import { text } from "../strings";
import { goBuild, type Listed, listUnits } from "./UnitList";
import { unitText } from "./words";

/** What the truck's run made of a finished unit. It is empty if this tablet lacks that run. */
interface Told {
  truck?: string;
  own?: Listed | undefined;
  next?: Listed | undefined;
}

async function tell(run: Session): Promise<Told> {
  const runs = await listRuns();
  const truck = truckOf(run.summary.value, runs)?.id;
  if (!truck) return {};
  return withRun(truck, async (loading) => {
    await takeBuilt(loading);
    const all = listUnits(loading, runs);
    const next = all.find(({ stage }) => stage === "toBuild" || stage === "building");
    return { truck, own: all.find((one) => one.run?.id === run.id), next };
  });
}

/** Tells the truck's run whenever the unit is finished. */
export function useTold(run: Session): Told | undefined {
  const { status, events } = run.summary.value;
  const [told, setTold] = useState<Told & { events: number }>();
  useEffect(() => {
    if (status !== "finished") return;
    tell(run).then(
      (now) => setTold({ ...now, events }),
      (error) => {
        setTold({ events });
        reportFailure(error);
      },
    );
  }, [status, events]);
  return told?.events === events ? told : undefined;
}

export async function toTruck(run: Session): Promise<void> {
  const truck = truckOf(run.summary.value, await listRuns());
  navigate(truck ? screenOf(await openRun(truck.id)) : "home");
}

export function DoneNotice({ id, wrap, told }: { id: string; wrap: boolean; told: Told | undefined }) {
  return (
    <>
      <div class="guide-headline" role="status" data-told={told?.own?.stage}>
        <CircleCheckBig size={48} aria-hidden="true" />
        <h2>{unitText.done(id)}</h2>
        <p class="muted">{wrap ? unitText.wrap : unitText.label}</p>
      </div>
      {!told && <Spinner label={text.wait} />}
      {told && told.own?.stage !== "built" && (
        <Banner tone="warn" title={unitText.stages.untold}>
          {unitText.untoldHint}
        </Banner>
      )}
      {told?.own?.unit.record?.late && <Banner tone="warn" title={unitText.late(id)} />}
    </>
  );
}

/** Leads on to the next unit, and after the last to the truck. */
export function Onward({ run, told }: { run: Session; told: Told | undefined }) {
  const { truck, next } = told ?? {};
  const go = () => (truck && next ? withRun(truck, (loading) => goBuild(loading, next.unit)) : toTruck(run));
  return (
    <Button
      class="guide-main"
      variant="primary"
      icon={next ? ArrowRight : told && !truck ? House : Truck}
      disabled={!told}
      onClick={() => attempt(go)}
    >
      {next ? unitText.next(next.unit.id) : told && !truck ? text.jobs : unitText.toTruck}
    </Button>
  );
}
