import { CircleCheckBig, FileText, House, List, Lock, PackagePlus, TriangleAlert, Truck, Undo2 } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import { departureText, Findings, SealDialog, useDeparture, VoidSeal } from "../departure";
import { formatNumber, formatTime, formatWeight } from "../i18n";
import { navigate } from "../navigation";
import type { Session } from "../run";
import { LoadView } from "../scene";
import { planNextTruck } from "../setup";
import { ask, Banner, Button, Spinner } from "../ui";
import { perform, reportFailure } from "./actions";
import { bringIn } from "./bringIn";
import type { Topic } from "./dialogs/Dialogs";
import { dialogText } from "./dialogs/strings";
import { play } from "./input/sound";
import { OpenSecuring } from "./OpenSecuring";
import { goesOnward, leftOut, ParcelRows, stillToLoad } from "./ParcelRows";
import { text } from "./strings";

const cardboard = () => "#d9b483";

/** The end of a run: whether the truck may leave, its seal, and what is to become of the rest. */
export function Finished({ run, open }: { run: Session; open: (topic: Topic | undefined) => void }) {
  const state = run.state.value;
  const { loaded, pieces } = state;
  const rows = [...leftOut(state), ...stillToLoad(state)];
  const onward = rows.filter(goesOnward).length;
  const late = state.held.filter(({ why }) => why === "late").length;
  useEffect(() => {
    if (late > 0) play("wrong");
  }, [late]);
  const { departure, fresh } = useDeparture(run);
  const [sealing, setSealing] = useState(false);
  const seal = state.seal?.ended ? undefined : state.seal;
  // No tick stands on an answer from before the latest action.
  const clear = departure && (fresh || !departure.check.clear) ? departure.check.clear : undefined;
  const Mark = clear ? CircleCheckBig : TriangleAlert;
  const [good, bad] = seal
    ? [departureText.sealed, departureText.sealedNotClear]
    : [departureText.clear, departureText.notClear];
  async function undo() {
    if (!seal || (await ask({ title: departureText.breakQuestion, confirm: text.undo, danger: true })))
      await perform(run, { type: "undo" });
  }
  const weight = loaded.reduce((sum, { parcel }) => sum + (pieces.get(parcel)?.weight_kg ?? 0), 0);
  const short = state.units?.flatMap(({ lacks = [] }) => lacks).length ?? 0;
  const figures = [
    [text.figures.loaded, formatNumber(loaded.length)],
    [text.figures.weight, weight > 0 ? formatWeight(weight) : "–"],
    [text.figures.left, formatNumber(rows.length + short)],
  ];
  return (
    <>
      <section class="guide-card guide-whole">
        <LoadView
          label={text.truck}
          vehicle={run.job.vehicle}
          scanned={state.scanned}
          placements={loaded}
          pieces={pieces}
          colorOf={cardboard}
        />
      </section>
      <section class="guide-card guide-interlude guide-finished" data-loaded={loaded.length} data-clear={clear}>
        <div class="guide-headline" role="status">
          {clear === undefined ? <Spinner label={departureText.checking} /> : <Mark size={48} aria-hidden="true" />}
          {clear !== undefined && <h2>{clear ? good : bad}</h2>}
          <p class="muted departure-seal">
            {seal ? [seal.number, seal.loader, formatTime(seal.time)].filter(Boolean).join(" · ") : text.finished}
          </p>
        </div>
        <VoidSeal seal={state.seal} />
        {seal && (
          <Button icon={Lock} onClick={() => setSealing(true)}>
            {departureText.sealDetails}
          </Button>
        )}
        {late > 0 && (
          <Banner
            tone="warn"
            title={text.late(late)}
            actions={
              <Button variant="primary" onClick={() => perform(run, { type: "reopen" })}>
                {text.reopen}
              </Button>
            }
          >
            {text.lateHint}
          </Banner>
        )}
        {departure && (
          <Findings
            check={departure.check}
            remedies={{
              securing: <OpenSecuring run={run} />,
              cancelled: (
                <ParcelRows
                  state={state}
                  rows={departure.check.cancelled
                    .slice()
                    .reverse()
                    .map((parcel) => ({ parcel, why: "loaded" }))}
                  onPick={({ parcel }) => open({ kind: "loaded", parcel })}
                />
              ),
            }}
          />
        )}
        <dl class="guide-figures">
          {figures.map(([name, value]) => (
            <div key={name}>
              <dt class="muted small">{name}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
        {onward > 0 && (
          <Button icon={Truck} onClick={() => planNextTruck(run).catch(reportFailure)}>
            {text.nextTruck(onward)}
          </Button>
        )}
        <ParcelRows
          state={state}
          rows={rows}
          onPick={(row) =>
            row.why === "planned" ? perform(run, { type: "take_now", parcel: row.parcel }) : bringIn(run, row, open)
          }
        />
      </section>
      <div class="guide-tools">
        <Button icon={Undo2} disabled={!state.undo} onClick={undo}>
          {text.undo}
        </Button>
        <Button icon={PackagePlus} onClick={() => open({ kind: "extra" })}>
          {dialogText.extra}
        </Button>
        <Button icon={List} onClick={() => open({ kind: "list", shelf: "loaded" })}>
          {text.parcels}
        </Button>
        <Button icon={House} onClick={() => navigate("home")}>
          {text.jobs}
        </Button>
      </div>
      {seal ? (
        <Button class="guide-main" variant="primary" icon={FileText} onClick={() => navigate("reports")}>
          {departureText.proof}
        </Button>
      ) : (
        <Button
          class="guide-main"
          variant={clear ? "primary" : "secondary"}
          icon={Lock}
          onClick={() => setSealing(true)}
        >
          {departureText.seal}
        </Button>
      )}
      {sealing && departure && <SealDialog run={run} departure={departure} close={() => setSealing(false)} />}
    </>
  );
}
