import { ListChecks, Printer, Sparkles, Square, Truck } from "lucide-preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Job } from "../core";
import type { Result } from "../core/generated/fleet";
import { navigate } from "../navigation";
import { productsIn } from "../products";
import { PlannedRoads } from "../roads";
import { ask, attempt, Banner, Button, Card, Page, ProgressBar, Spinner } from "../ui";
import { Board } from "./Board";
import { dropTrips, replanOn, searchLonger } from "./begin";
import { ExportDialog } from "./ExportDialog";
import type { TripPapers } from "./exports";
import { type Drop, formatCost, formatDistance, isPriced } from "./figures";
import { goodsOf } from "./goods";
import { JobNotices } from "./JobNotices";
import { Absences, LeftoverOffers, UnplacedCard } from "./Left";
import { DropsDialog, MoveDialog } from "./MoveDialog";
import { progress, stopSearch } from "./search";
import { labelOf } from "./shelf";
import { type Dispatch, dispatch, dispatchLoaded, reloadDispatch } from "./state";
import { dayText, text } from "./strings";
import { TripList } from "./TripList";
import type { TripState } from "./trips";
import { describeUnits, LooseLines } from "./Units";
import { useTrips } from "./useTrips";
import { VehiclesPage } from "./VehiclesPage";
import "./fleet.css";

export function FleetScreen({ papers }: { papers: TripPapers }) {
  useEffect(() => {
    void attempt(async () => {
      await dispatchLoaded.then(reloadDispatch);
      if (!dispatch.peek()) navigate("home", { replace: true });
    });
  }, []);
  const plan = dispatch.value;
  if (!plan) return null;
  if (plan.result) return <Trips key={plan.id} papers={papers} plan={plan} result={plan.result} />;
  if (progress.value === undefined) return <VehiclesPage plan={plan} />;
  return (
    <Page title={plan.job.id || text.title} footer={<Searching />}>
      <Card>
        <Spinner label={text.firstAnswer} />
      </Card>
    </Page>
  );
}

function Searching() {
  if (progress.value === undefined) return null;
  return (
    <div class="fleet-searching">
      <ProgressBar label={text.improving} value={progress.value} />
      <Button icon={Square} onClick={stopSearch}>
        {text.stop}
      </Button>
    </div>
  );
}

function Trips({ plan, result, papers }: { plan: Dispatch; result: Result; papers: TripPapers }) {
  const { trips, left, refresh } = useTrips(plan);
  const products = useMemo(() => productsIn(plan.job.parcels, plan.job.units), [plan.job]);
  const [listed, setListed] = useState<string>();
  const [moving, setMoving] = useState<Drop>();
  const [exporting, setExporting] = useState(false);
  // What is being moved must stay where the dispatcher sees it.
  function move(drop: Drop) {
    stopSearch();
    setListed(undefined);
    setMoving(drop);
  }
  function beginExport() {
    stopSearch();
    setExporting(true);
  }
  async function changeVehicles() {
    if (await ask(text.dropTrips)) await dropTrips();
  }
  const allOpen = trips.every(({ status }) => status === "open");
  const footer = (
    <>
      <Totals job={plan.job} result={result} states={trips} />
      <Searching />
      {allOpen && progress.value === undefined && (
        <Button icon={Sparkles} onClick={() => attempt(() => searchLonger(plan))}>
          {dayText.searchLonger}
        </Button>
      )}
      {allOpen && (
        <Button icon={Truck} onClick={() => attempt(changeVehicles)}>
          {text.changeVehicles}
        </Button>
      )}
    </>
  );
  const shown = trips.find(({ name }) => name === listed);
  const name = labelOf(plan).name || text.title;
  const exportButton = trips.length > 0 && (
    <Button icon={Printer} onClick={beginExport}>
      {dayText.printOrExport}
    </Button>
  );
  return (
    <Page title={name} actions={exportButton} class="fleet" footer={footer}>
      <JobNotices job={plan.job} trips={trips} />
      <Absences job={plan.job} trips={trips} />
      <LeftoverOffers all={left} trips={trips} job={plan.job} onChange={refresh} />
      {trips.length > 0 && trips.every(({ status }) => status === "finished") && left.length === 0 && (
        <Banner tone="good" icon={ListChecks} title={text.allFinished} />
      )}
      <UnplacedCard job={plan.job} unplaced={result.unplaced} products={products} trips={trips} onMove={move} />
      <LooseLines job={plan.job} result={result} />
      <Board job={plan.job} trips={trips} onMove={move} />
      <TripList job={plan.job} trips={trips} products={products} onList={setListed} onChange={refresh} />
      <PlannedRoads job={plan.job} onReplan={allOpen ? (roads) => attempt(() => replanOn(roads)) : undefined} />
      {shown && <DropsDialog job={plan.job} state={shown} onMove={move} onClose={() => setListed(undefined)} />}
      {moving && <MoveDialog drop={moving} job={plan.job} trips={trips} onClose={() => setMoving(undefined)} />}
      {exporting && (
        <ExportDialog {...{ plan, name, trips, papers }} onChange={refresh} onClose={() => setExporting(false)} />
      )}
    </Page>
  );
}

function Totals({
  job,
  result: { trips, cost, unplaced },
  states,
}: {
  job: Job;
  result: Result;
  states: readonly TripState[];
}) {
  const metres = trips.reduce((sum, trip) => sum + trip.distance_m, 0);
  const going = trips.reduce(
    (sum, trip, n) => sum + (states[n]?.parcels ?? goodsOf(trip.job.parcels, trip.job.units)).length,
    0,
  );
  const staying = states.reduce((sum, { absent }) => sum + absent.length, unplaced.length);
  const facts = [
    describeUnits(states),
    metres > 0 && formatDistance(metres),
    isPriced(job) && `${text.cost} ${formatCost(cost)}`,
  ];
  return (
    <p class="fleet-totals" data-searching={progress.value !== undefined}>
      <strong>{text.summary(trips.length, going, going + staying)}</strong>
      <span class="muted small">
        {[...facts, progress.value !== undefined && text.improving].filter(Boolean).join(" · ")}
      </span>
    </p>
  );
}
