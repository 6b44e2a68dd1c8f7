// What other screens show of the fleet.
import { Route } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import { navigate } from "../navigation";
import type { Session } from "../run";
import type { Draft } from "../setup";
import { attempt, Banner, Button } from "../ui";
import { openFleetFromDraft, sendMoreVehicles } from "./begin";
import { LeftoverOffers } from "./Left";
import { openPlan } from "./plans";
import { type Dispatch, dispatch, plans } from "./state";
import { text } from "./strings";
import { useTrips } from "./useTrips";

function BusyButton({
  label,
  busyLabel = label,
  work,
}: {
  label: string;
  busyLabel?: string;
  work: () => Promise<unknown>;
}) {
  const [busy, setBusy] = useState(false);
  function begin() {
    setBusy(true);
    void attempt(work).then(() => setBusy(false));
  }
  return (
    <Button icon={Route} disabled={busy} onClick={begin}>
      {busy ? busyLabel : label}
    </Button>
  );
}

/** For set-up. `ready` resolves with the draft if its job has no fault. */
export function SeveralVehiclesButton({ ready }: { ready: () => Promise<Draft | undefined> }) {
  return <BusyButton label={text.title} work={() => ready().then((draft) => draft && openFleetFromDraft(draft))} />;
}

/** The id of the plan of which a run is a trip. */
function planOf({ summary }: Session): string | undefined {
  const { id, formerly } = summary.value;
  return plans.value.find(({ runs }) => runs.some((run) => run === id || formerly?.includes(run)))?.id;
}

/** For a truck that leaves parcels behind. One of a fleet offers them to the others instead. */
export function MoreVehiclesButton({ session }: { session: Session }) {
  const id = planOf(session);
  if (id) return <BusyButton label={text.offer} work={() => openPlan(id).then(() => navigate("fleet"))} />;
  return <BusyButton label={text.moreVehicles} busyLabel={text.firstAnswer} work={() => sendMoreVehicles(session)} />;
}

/** Over a finished trip: what it leaves behind can go on another at once. */
export function FleetNotice({ session }: { session: Session }) {
  const [plan, id] = [dispatch.value, planOf(session)];
  if (!id || session.summary.value.status !== "finished") return null;
  return plan?.id === id ? <OwnLeftovers plan={plan} id={session.id} /> : <ShelvedLeftovers session={session} />;
}

/** The trip's plan is not the open one, and looking at an old run must not make it so. */
function ShelvedLeftovers({ session }: { session: Session }) {
  const [count, setCount] = useState(0);
  useEffect(() => {
    session.leftover().then(({ parcels }) => setCount(parcels?.length ?? 0), reportError);
  }, [session, session.state.value]);
  return (
    count > 0 && (
      <div class="fleet-notice no-print">
        <Banner
          tone="warn"
          title={text.leaves(session.summary.value.name, count)}
          actions={<MoreVehiclesButton session={session} />}
        />
      </div>
    )
  );
}

function OwnLeftovers({ plan, id }: { plan: Dispatch; id: string }) {
  const { trips, left, refresh } = useTrips(plan);
  const own = left.filter(({ from }) => from.run?.id === id);
  return (
    own.length > 0 && (
      <div class="fleet-notice no-print">
        <LeftoverOffers job={plan.job} all={own} trips={trips} onChange={refresh} />
      </div>
    )
  );
}
