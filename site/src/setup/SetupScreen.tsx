import { ArrowRight, CircleAlert, ListChecks, MapPin, Package, Sparkles, Truck } from "lucide-preact";
import type { ComponentType } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Carrier, Fault, Job } from "../core/types";
import { formatNumber, formatWeight, units } from "../i18n";
import { navigate } from "../navigation";
import { createRun } from "../run";
import { Banner, Button, Page, Segmented, toast } from "../ui";
import { offeredCarriers } from "./carriers";
import { type Draft, discardDraft, draft, draftLoaded, saveFailure, section } from "./draft";
import { pieceCount, withCurrentRoute } from "./edits";
import { check, sectionOf } from "./faults";
import { ParcelSection } from "./ParcelSection";
import { withCarrier } from "./packing";
import { RuleSection } from "./RuleSection";
import { StopSection } from "./StopSection";
import { text } from "./strings";
import { VehicleSection } from "./VehicleSection";
import { rememberVehicle, vehicleName } from "./vehicles";
import "./setup.css";

interface Props {
  /** The way on to the fleet, which builds on this folder. `ready` resolves with the draft if its job has no fault. */
  SeveralVehiclesButton: ComponentType<{ ready: () => Promise<Draft | undefined> }>;
}

const sections = [
  { value: "vehicle", icon: Truck, Body: VehicleSection },
  { value: "parcels", icon: Package, Body: ParcelSection },
  { value: "stops", icon: MapPin, Body: StopSection },
  { value: "rules", icon: ListChecks, Body: RuleSection },
] as const;

const unitOptions = [
  { value: "cm", label: "cm" },
  { value: "in", label: "in" },
] as const;

export function SetupScreen(props: Props) {
  useEffect(() => {
    void draftLoaded.then(() => draft.peek() || navigate("home", { replace: true }));
  }, []);
  return draft.value ? <Editor draft={draft.value} {...props} /> : null;
}

function Editor({ draft: { job, carrier, replaces, from }, SeveralVehiclesButton }: Props & { draft: Draft }) {
  const [faults, setFaults] = useFaults(job, carrier);
  const [busy, setBusy] = useState(false);
  const { Body } = sections.find(({ value }) => value === section.value) ?? sections[0];

  async function checked(): Promise<Draft | undefined> {
    const ready = withCarrier(withCurrentRoute(job), carrier, await offeredCarriers());
    const found = await check(ready);
    setFaults(found);
    if (found[0]) showFault(found[0]);
    return found[0] ? undefined : { job: ready, replaces, from, edited: true };
  }

  async function plan() {
    setBusy(true);
    try {
      const ready = await checked();
      if (!ready) return;
      await createRun({ ...ready.job, fleet: undefined }, { replaces, from });
      navigate("overview");
      await Promise.all([discardDraft(), rememberVehicle(job)]);
    } catch (error) {
      if (error instanceof DOMException && error.name === "AbortError") return;
      toast(text.planFailed(error instanceof Error ? error.message : String(error)), "danger");
    } finally {
      setBusy(false);
    }
  }

  const tabs = sections.map(({ value, icon }) => ({
    value,
    label: text.sections[value],
    icon: faults.some((fault) => sectionOf(fault) === value) ? CircleAlert : icon,
  }));
  const actions = (
    <>
      <Segmented
        label={text.section}
        hideLabel
        options={tabs}
        value={section.value}
        onChange={(to) => (section.value = to)}
      />
      <Segmented
        label={text.units}
        hideLabel
        options={unitOptions}
        value={units.value}
        onChange={(to) => (units.value = to)}
      />
    </>
  );
  const empty = job.parcels.length === 0;
  const footer = (
    <>
      <Summary job={job} />
      {!empty && <SeveralVehiclesButton ready={checked} />}
      {empty && section.value !== "parcels" ? (
        <Button variant="primary" icon={ArrowRight} onClick={() => (section.value = "parcels")}>
          {text.nextParcels}
        </Button>
      ) : (
        <Button variant="primary" icon={Sparkles} disabled={empty || busy} onClick={plan}>
          {busy ? text.planning : text.plan}
        </Button>
      )}
    </>
  );
  return (
    <Page title={text.title} class="setup" actions={actions} footer={footer}>
      {saveFailure.value && (
        <Banner tone="danger" title={text.notSaved}>
          {saveFailure.value}
        </Banner>
      )}
      <Body job={job} faults={faults} />
    </Page>
  );
}

/** Follows what is typed in place. Parcels and stops are checked in their dialogs, and all of it again before planning. */
function useFaults(
  { id, vehicle, rules, depot, parcels, stops }: Job,
  carrier: Carrier | undefined,
): [Fault[], (faults: Fault[]) => void] {
  const [faults, setFaults] = useState<Fault[]>([]);
  useEffect(() => {
    let current = true;
    check({ version: 1, id, vehicle, rules, depot, parcels: [], carriers: carrier && [carrier] }).then(
      (found) => current && setFaults(found),
      reportError,
    );
    return () => {
      current = false;
    };
  }, [id, vehicle, rules, depot, parcels, stops, carrier]);
  return [faults, setFaults];
}

function showFault(fault: Fault): void {
  section.value = sectionOf(fault);
  toast(text.faults.title, "danger");
  requestAnimationFrame(() => document.getElementsByName(fault.place)[0]?.focus());
}

function Summary({ job: { vehicle, parcels } }: { job: Job }) {
  const total = useMemo(() => {
    let [volume, weight] = [0, 0];
    for (const p of parcels) {
      volume += p.length_mm * p.width_mm * p.height_mm * (p.quantity || 1);
      weight += (p.weight_kg ?? 0) * (p.quantity || 1);
    }
    return { volume, weight, pieces: pieceCount(parcels) };
  }, [parcels]);
  const room = vehicle.length_mm * vehicle.width_mm * vehicle.height_mm;
  const facts = [text.parcelCount(total.pieces)];
  if (total.weight > 0) facts.push(formatWeight(total.weight));
  if (total.pieces > 0 && room > 0) facts.push(text.shareOfRoom(formatNumber((100 * total.volume) / room)));
  return (
    <p class="setup-summary">
      <strong>{vehicleName(vehicle)}</strong>
      <span class="muted small">{facts.join(" · ")}</span>
    </p>
  );
}
