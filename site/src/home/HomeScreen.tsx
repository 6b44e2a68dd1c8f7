import { Bot, Boxes, Forklift, Plus, Route, Sparkles } from "lucide-preact";
import { useState } from "preact/hooks";
import { freightSample, type Job, sample } from "../core";
import { openFleet, openSampleFleet, PlanList } from "../fleet";
import { type Cargo, CargoIntake } from "../intake";
import { bringIn } from "../moving";
import { navigate } from "../navigation";
import { openRobotDialog } from "../robot";
import { cartonSample, createRun, importRun, screenOf } from "../run";
import { draft, openBlankDraft, openDraft, withKnownPlaces } from "../setup";
import { attempt, Banner, Button, Choice, Dialog, Page } from "../ui";
import { Pitch } from "./Pitch";
import { RunList, useRuns } from "./RunList";
import { text } from "./strings";
import { lastWay, type Way, waysInOrder } from "./ways";
import "./home.css";

async function openRunOf(job: Promise<Job>): Promise<void> {
  await createRun(await job);
  navigate("overview");
}

const samples = {
  sample: { icon: Sparkles, open: () => openRunOf(sample()) },
  pallets: { icon: Forklift, open: () => openRunOf(freightSample()) },
  cartons: { icon: Boxes, open: () => openRunOf(cartonSample()) },
  depot: { icon: Route, open: openSampleFleet },
};

/** The ways to begin a job, and the jobs on this tablet. */
export function HomeScreen() {
  const { runs, failure, refresh } = useRuns();
  const [busy, setBusy] = useState<string>();
  const [dispatching, setDispatching] = useState(false);
  // Read once, so that nothing moves under a finger.
  const [order] = useState(waysInOrder);

  async function trySample(name: keyof typeof samples) {
    setBusy(name);
    await attempt(samples[name].open);
    setBusy(undefined);
  }

  const toSetup = (opened: boolean) => opened && navigate("setup");
  const take = (way: Way, { job, name }: Cargo) => {
    const forFleet = way === "fleet" || (job.fleet?.length && !job.vehicle.length_mm);
    lastWay.value = way;
    return attempt(async () => {
      const named = await withKnownPlaces({ ...job, id: job.id || name });
      await (forFleet ? openFleet(named) : openDraft(named).then(toSetup));
    });
  };
  const ways = {
    blank: { icon: Plus, open: () => attempt(() => openBlankDraft().then(toSetup)) },
    fleet: { icon: Route, open: () => setDispatching(true) },
    robot: { icon: Bot, open: openRobotDialog },
  };
  function begin(way: keyof typeof ways) {
    lastWay.value = way;
    void ways[way].open();
  }
  const tiles = (
    <div class="columns home-ways">
      {order.map(
        (way) => way !== "list" && <Choice key={way} icon={ways[way].icon} {...text[way]} onClick={() => begin(way)} />,
      )}
    </div>
  );
  // Only one intake at a time may listen for a dropped or pasted list.
  const intake = !dispatching && <CargoIntake onImport={(cargo) => take("list", cargo)} onOtherFile={openIfRun} />;
  const goOn = (
    <Button variant="primary" onClick={() => navigate("setup")}>
      {text.goOn}
    </Button>
  );
  return (
    <Page title={text.title}>
      <Pitch />
      {failure && (
        <Banner tone="danger" title={text.unreadable}>
          {failure}
        </Banner>
      )}
      {draft.value?.edited && (
        <Banner title={text.draft} actions={goOn}>
          {draft.value.job.id}
        </Banner>
      )}
      {order[0] === "list" ? intake : tiles}
      <RunList title={text.unfinished} runs={runs.filter(({ status }) => status !== "finished")} onChange={refresh} />
      <PlanList />
      {order[0] === "list" ? tiles : intake}
      <div class="columns home-samples">
        {(["sample", "pallets", "cartons", "depot"] as const).map((name) => (
          <Choice
            key={name}
            icon={samples[name].icon}
            title={text[name].title}
            hint={busy === name ? text.planning : text[name].hint}
            disabled={!!busy}
            onClick={() => trySample(name)}
          />
        ))}
      </div>
      <RunList title={text.past} runs={runs.filter(({ status }) => status === "finished")} onChange={refresh} />
      {dispatching && (
        <Dialog title={text.fleet.title} onClose={() => setDispatching(false)}>
          <p>{text.fleetList}</p>
          <CargoIntake onImport={(cargo) => take("fleet", cargo)} onOtherFile={openIfRun} />
        </Dialog>
      )}
    </Page>
  );
}

/** A run that fails to open is still no cargo list, so it counts as taken. */
async function openIfRun(file: File): Promise<boolean> {
  let taken = true;
  await attempt(async () => {
    const opened = await importRun(file);
    if (opened) navigate(screenOf(opened));
    else taken = await bringIn(file);
  });
  return taken;
}
