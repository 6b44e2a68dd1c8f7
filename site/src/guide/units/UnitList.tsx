import { Download, Layers } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import { shortID } from "../../i18n";
import { navigate } from "../../navigation";
import { buildUnit, exportRun, runFileExtension, runOfUnit, type Session, type UnitState } from "../../run";
import { listRuns, type RunSummary } from "../../storage";
import { attempt, Badge, Button, Dialog, download, IconButton, usePages } from "../../ui";
import { stopWords, unitText, unitWords } from "./words";
import "./units.css";

const tones = { toBuild: "neutral", building: "info", built: "good", untold: "warn", asPlanned: "neutral" } as const;

export interface Listed {
  unit: UnitState;
  run: RunSummary | undefined;
  stage: keyof typeof tones;
}

/** A truck's units in the order of loading, so that they are built as they are needed. */
export function listUnits(truck: Session, runs: RunSummary[]): Listed[] {
  const { units = [], loaded, rest } = truck.state.value;
  const turns = new Map([...loaded, ...rest].map(({ parcel }, turn) => [parcel, turn]));
  const turnOf = ({ id }: UnitState) => turns.get(id) ?? turns.size;
  function stageOf(unit: UnitState, run: RunSummary | undefined): Listed["stage"] {
    if (!run) return unit.built ? "built" : turnOf(unit) < loaded.length ? "asPlanned" : "toBuild";
    if (run.status !== "finished") return "building";
    return run.events === unit.record?.revision ? "built" : "untold";
  }
  return [...units]
    .sort((a, b) => turnOf(a) - turnOf(b))
    .map((unit) => {
      const run = runOfUnit(truck.summary.value, unit, runs);
      return { unit, run, stage: stageOf(unit, run) };
    });
}

let opening = false;

export async function goBuild(truck: Session, unit: UnitState): Promise<void> {
  if (opening) return;
  opening = true;
  await attempt(() => buildUnit(truck, unit).then(() => navigate("guide")));
  opening = false;
}

/** The bar has room for these. The list has them all. */
const mostNamed = 3;
const firstFew = (names: string[]) => names.slice(0, mostNamed).join(", ") + (names.length > mostNamed ? ", …" : "");

/** The way from a truck's run to its units. */
export function UnitsBar({ session }: { session: Session }) {
  const [listing, setListing] = useState(false);
  const { units } = session.state.value;
  if (!units) return null;
  const late = units.filter(({ record }) => record?.late).map(({ id }) => id);
  const lacking = units.flatMap(({ lacks = [] }) => lacks.map(({ parcel, unit }) => `${shortID(parcel)} (${unit})`));
  const changed = units.filter(({ record, pieces }) => record?.short && pieces > 0).map(({ id }) => id);
  return (
    <div class="units-bar no-print">
      <Button icon={Layers} data-action="units" onClick={() => setListing(true)}>
        {unitText.units}
      </Button>
      <span>{unitText.builtOf(units.filter(({ built }) => built).length, units.length)}</span>
      {lacking.length + changed.length > 0 && (
        <p class="guide-why" role="status">
          {lacking.length > 0 && <strong>{unitText.lacks(lacking.length, firstFew(lacking))} </strong>}
          {changed.length > 0 && unitText.relabel(firstFew(changed))}
        </p>
      )}
      {late.length > 0 && <strong class="guide-why">{unitText.late(late.join(", "))}</strong>}
      {listing && <UnitList truck={session} close={() => setListing(false)} />}
    </div>
  );
}

function UnitList({ truck, close }: { truck: Session; close: () => void }) {
  const [runs, setRuns] = useState<RunSummary[]>();
  useEffect(() => void listRuns().then(setRuns, reportError), []);
  const { rows, pager } = usePages(runs ? listUnits(truck, runs) : [], 20);
  const save = ({ id, name }: RunSummary) =>
    attempt(async () => download(name + runFileExtension, await exportRun(id)));
  return (
    <Dialog wide title={unitText.units} onClose={close}>
      <ul class="guide-rows unit-rows">
        {rows.map(({ unit, run, stage }) => (
          <li key={unit.id} data-unit={unit.id} data-stage={stage}>
            <span class="titled">
              <strong>{unitWords(unit)}</strong>
              {unit.stops && <span>{stopWords(unit)}</span>}
              {unit.record?.short && (
                <span class="guide-why small">
                  {unitText.short(unit.record.short.map(({ parcel }) => shortID(parcel)).join(", "))}
                </span>
              )}
            </span>
            <Badge tone={tones[stage]}>{unitText.stages[stage]}</Badge>
            {run && <IconButton icon={Download} label={unitText.save(unit.id)} onClick={() => save(run)} />}
            <BuildButton {...{ truck, unit, run, stage }} />
          </li>
        ))}
      </ul>
      {pager}
    </Dialog>
  );
}

function BuildButton({ truck, unit, run, stage }: Listed & { truck: Session }) {
  if (!run && stage !== "toBuild") return null;
  return (
    <Button variant={run?.status === "finished" ? "secondary" : "primary"} onClick={() => goBuild(truck, unit)}>
      {!run ? unitText.build : stage === "building" ? unitText.goOn : unitText.open}
    </Button>
  );
}

/** The same for a screen that knows only the unit's id. */
export function BuildUnitButton({ truck, id }: { truck: Session; id: string }) {
  const [runs, setRuns] = useState<RunSummary[]>();
  useEffect(() => void listRuns().then(setRuns, reportError), []);
  const listed = runs && listUnits(truck, runs).find(({ unit }) => unit.id === id);
  return listed ? <BuildButton truck={truck} {...listed} /> : null;
}
