import { ArrowRightLeft, Plus, TriangleAlert, Truck } from "lucide-preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Job } from "../core";
import type { Prospect, Transfer } from "../core/generated/fleet";
import { formatPercent, formatWeight } from "../i18n";
import { attempt, Banner, Button, Choice, Dialog, Spinner, toast, usePages } from "../ui";
import { type Drop, describeDrop, dropsOf, formatCost, isPriced } from "./figures";
import { StopFacts } from "./StopFacts";
import { callFleet } from "./search";
import { dispatch } from "./state";
import { dayText, text } from "./strings";
import { describeProspect, describeRefusal, describeWishes, joined, stopOf } from "./timing";
import { moveStop, openTrip, type TripState } from "./trips";

/** Why a trip no longer belongs to the plan, with the way to its own job. */
function Locked({ state: { name, number, status } }: { state: TripState }) {
  if (status === "open") return null;
  const open = status !== "deleted" && <Button onClick={() => attempt(() => openTrip(name))}>{text.open}</Button>;
  return (
    <Banner tone="warn" title={`${number}. ${name}`} actions={open}>
      {text.locked[status]}
    </Banner>
  );
}

interface DropsProps {
  job: Job;
  state: TripState;
  onMove: (drop: Drop) => void;
  onClose: () => void;
}

/** A trip's stops in delivery order, each of which can be moved. */
export function DropsDialog({ job, state, onMove, onClose }: DropsProps) {
  const { rows, pager } = usePages(
    useMemo(() => dropsOf(state.parcels, job, state.route), [job, state]),
    20,
  );
  const movable = state.status === "open";
  return (
    <Dialog title={state.name} onClose={onClose} actions={pager}>
      <Locked state={state} />
      <ul class="fleet-rows">
        {rows.map((drop) => (
          <li key={drop.parcels[0]?.id}>
            <StopFacts {...{ job, drop }} trip={state} />
            {movable && (
              <Button icon={ArrowRightLeft} aria-label={text.moveNamed(drop.label)} onClick={() => onMove(drop)}>
                {text.move}
              </Button>
            )}
          </li>
        ))}
      </ul>
    </Dialog>
  );
}

interface ChoiceProps {
  state: TripState;
  /** What it would add, and what it would break. */
  outlook: string;
  trouble?: string | undefined;
  disabled: boolean;
  onClick: () => void;
}

export function TripChoice({ state, outlook, trouble, ...choice }: ChoiceProps) {
  const { trip, name, number, status } = state;
  const facts = [text.full(formatPercent(trip.fill)), trip.weight_kg > 0 && formatWeight(trip.weight_kg)];
  const hint = (
    <span class="fleet-outlook">
      {trouble && <strong>{trouble}</strong>}
      <span>{outlook}</span>
      {joined([...facts, status !== "open" && text.statuses[status]])}
    </span>
  );
  return <Choice icon={trouble ? TriangleAlert : Truck} title={`${number}. ${name}`} hint={hint} {...choice} />;
}

interface MoveProps {
  job: Job;
  trips: readonly TripState[];
  drop: Drop;
  onClose: () => void;
}

export function MoveDialog({ job, trips, drop, onClose }: MoveProps) {
  const [busy, setBusy] = useState(false);
  const [refusal, setRefusal] = useState<string>();
  const [prospects, setProspects] = useState<Prospect[]>();
  const [parcel, result] = [drop.parcels[0]?.id ?? "", dispatch.value?.result];
  useEffect(() => {
    let current = true;
    callFleet<Prospect[]>("prospects", { job, result, transfer: { parcel } }).then(
      (found) => current && setProspects(found.sort((a, b) => a.added_cost - b.added_cost || a.added_m - b.added_m)),
      (error) => current && setRefusal(error instanceof Error ? error.message : String(error)),
    );
    return () => {
      current = false;
    };
  }, [result]);
  const options = (prospects ?? [])
    .map((prospect) => ({ prospect, state: trips.find(({ name }) => name === prospect.trip) }))
    .filter(({ prospect, state }) => prospect.vehicle || state?.status === "open");
  const possible = options.filter(({ prospect }) => !prospect.refusal);
  const locked = trips.filter(({ name, status }) => status !== "open" && prospects?.some(({ trip }) => trip === name));
  const spareName = (vehicle: string) =>
    trips.some(({ trip }) => trip.vehicle === vehicle) ? text.another(vehicle) : dayText.unused(vehicle);

  async function move(to: Omit<Transfer, "parcel">) {
    const cost = () => dispatch.peek()?.result?.cost ?? 0;
    const [before, name] = [cost(), to.trip ?? to.vehicle ?? ""];
    setBusy(true);
    setRefusal(undefined);
    await attempt(async () => {
      const refused = await moveStop({ parcel, ...to });
      if (refused?.refusal) return setRefusal(`${name}: ${describeRefusal(job, refused.refusal, refused.times)}`);
      const change = `${text.cost} ${cost() < before ? "−" : "+"}${formatCost(Math.abs(cost() - before))}`;
      toast([text.moved(drop.label), ...(isPriced(job) ? [change] : [])].join(" "), "good");
      onClose();
    });
    setBusy(false);
  }
  return (
    <Dialog title={text.moveNamed(drop.label)} onClose={onClose}>
      {busy ? (
        <Spinner label={text.loadingAgain} />
      ) : (
        <p class="muted">{joined([describeWishes(stopOf(job, drop.stop)), describeDrop(drop)])}</p>
      )}
      {refusal && <Banner tone="warn" title={refusal} />}
      {!prospects && !refusal && <Spinner label={dayText.weighing} />}
      {prospects && possible.length === 0 && locked.length === 0 && <Banner title={text.noOtherVehicle} />}
      {possible.map(({ prospect, state }) => {
        const [outlook, { vehicle = "" }] = [describeProspect(job, prospect, drop.stop), prospect];
        return state ? (
          <TripChoice
            key={state.name}
            {...{ state, outlook }}
            disabled={busy}
            onClick={() => move({ trip: state.name })}
          />
        ) : (
          <Choice
            key={vehicle}
            icon={Plus}
            title={spareName(vehicle)}
            hint={outlook}
            disabled={busy}
            onClick={() => move({ vehicle })}
          />
        );
      })}
      {locked.map((state) => (
        <Locked key={state.name} state={state} />
      ))}
      {options.map(
        ({ prospect: { refusal: reason, vehicle = "", times }, state }) =>
          reason && (
            <Banner
              key={state?.name ?? vehicle}
              tone="warn"
              title={state ? `${state.number}. ${state.name}` : spareName(vehicle)}
            >
              {describeRefusal(job, reason, times)}
            </Banner>
          ),
      )}
    </Dialog>
  );
}
