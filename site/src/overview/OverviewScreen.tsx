import { FileText, Move3d, Pencil, Play, Sparkles, Square } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useContext, useState } from "preact/hooks";
import { ScanNotes } from "../intake";
import { navigate } from "../navigation";
import { runOfUnit, type Session, startAction, unformed } from "../run";
import { ShownUnits } from "../scene";
import { openDraft } from "../setup";
import { listRuns } from "../storage";
import { ask, attempt, Button, Page, ProgressBar, Spinner } from "../ui";
import { CancelledStops } from "./CancelledStops";
import { type Figures, useFigures } from "./figures";
import { InTurn } from "./InTurn";
import { LeftBehindNotice } from "./LeftBehind";
import { LoadCard } from "./LoadCard";
import { MetricsCard } from "./MetricsCard";
import { PlanRoom } from "./MoreRoom";
import { goodsIn } from "./packed";
import { RouteCard } from "./RouteCard";
import { DayNotices } from "./RouteTimes";
import { SecuringCard } from "./SecuringCard";
import { formingText, text } from "./strings";
import { UnitDialog } from "./UnitDialog";
import { LooseNotice, type OpenUnit, UnitsCard } from "./UnitsCard";
import { fitOf, gravestOf, Verdict } from "./Verdict";
import { WeightCard, WeightWarnings } from "./WeightCard";
import "./overview.css";
import "./route.css";

interface Props {
  session: Session;
  /** The fleet's offer for what stays behind. It is handed in, since the fleet builds on this folder. */
  moreVehicles: ComponentChildren;
  /** The buttons of the unit with that id, such as to build it and to print its label. */
  unitActions?: ((id: string) => ComponentChildren) | undefined;
}

const longerSearchMS = 20_000;

/** The whole plan, to look over before loading starts. */
export function OverviewScreen({ session, moreVehicles, unitActions }: Props) {
  const figures = useFigures(session);
  const [edited, setEdited] = useState<string[]>();
  const units = useContext(ShownUnits);
  const [open, setOpen] = useState<OpenUnit>();
  const { status, loaded, live } = session.state.value;
  if (!figures) {
    return (
      <Page title={session.job.id || text.unnamed}>
        <Spinner label={text.opening} />
      </Page>
    );
  }

  const reroute = (route: readonly string[] | undefined) =>
    attempt(async () => {
      await session.act({ type: "route", route: route && [...route] });
      setEdited(undefined);
    });
  const edit = () =>
    attempt(async () => {
      const { rules, pins } = await session.currentJob();
      const handedOver = session.state.peek().held.flatMap(({ parcel, to }) => (to ? [parcel] : []));
      // What somebody has begun to stack is not taken apart again.
      const [summary, runs] = [session.summary.peek(), await listRuns()];
      const begun =
        session.state.peek().units?.filter((unit) => unit.built || runOfUnit(summary, unit, runs)?.loaded) ?? [];
      const listed = await unformed({ ...session.job, rules, pins }, summary.formed, [
        ...handedOver,
        ...begun.map(({ id }) => id),
      ]);
      if (await openDraft(listed, { replaces: session.id, edited: false })) navigate("setup");
    });
  const untouched = loaded.length === 0 && status !== "finished";
  // A robot's job is the robot's to change.
  const editable = untouched && !session.summary.value.robot;
  const [openUnit, openPiece] = [units.get(open?.id ?? ""), figures.pieces.get(open?.id ?? "")];
  // A tote is loaded for the first of its stops, which another order would change.
  const routeBound = [...units.values()].some(({ unit: { contents = [] } }) =>
    contents.some(({ stop }) => stop !== contents[0]?.stop),
  );
  return (
    <Page
      class="overview"
      title={figures.name}
      actions={
        <>
          {editable && (
            <Button icon={Pencil} onClick={edit}>
              {text.edit}
            </Button>
          )}
          {status !== "finished" && !(live && status === "loading") && (
            <Button icon={Move3d} onClick={() => navigate("editor")}>
              {text.editPlan}
            </Button>
          )}
        </>
      }
      footer={<Footer session={session} figures={figures} ready={!edited} />}
    >
      <InTurn>
        <LoadCard figures={figures} onOpenUnit={(id) => setOpen({ id })} />
      </InTurn>
      <Verdict figures={figures} />
      <DayNotices figures={figures} />
      <CancelledStops figures={figures} />
      <LeftBehindNotice session={session} all={figures.leftBehind} units={figures.units} moreVehicles={moreVehicles} />
      <LooseNotice session={session} />
      <WeightWarnings figures={figures} />
      <PlanRoom session={session} figures={figures} />
      <UnitsCard figures={figures} onOpen={setOpen} />
      {openUnit && openPiece && (
        <UnitDialog
          {...openUnit}
          piece={openPiece}
          figures={figures}
          found={open?.found}
          actions={unitActions?.(openPiece.id)}
          onClose={() => setOpen(undefined)}
        />
      )}
      {figures.scanReport && <ScanNotes report={figures.scanReport} />}
      <InTurn>{figures.verdict.securing.length > 0 && <SecuringCard figures={figures} />}</InTurn>
      <InTurn>
        <RouteCard
          figures={figures}
          edited={edited}
          onEdit={setEdited}
          onApply={untouched && !routeBound ? reroute : undefined}
          whyFixed={untouched ? formingText.routeFixed : undefined}
        />
      </InTurn>
      <InTurn>
        <WeightCard figures={figures} />
      </InTurn>
      <MetricsCard plan={figures.plan} session={session} />
    </Page>
  );
}

function Footer({ session, figures, ready }: { session: Session; figures: Figures; ready: boolean }) {
  const { running, progress } = session.planning.value;
  const { status, rest, unplaced } = session.state.value;

  async function start() {
    const unfit =
      status === "planned"
        ? goodsIn(
            figures.units,
            unplaced.map(({ parcel }) => parcel),
          )
        : 0;
    if (unfit > 0 && !(await ask({ title: text.leftBehind(unfit), confirm: text.startAnyway }))) return;
    await session.act(startAction(session.state.peek()));
    navigate("guide");
  }

  return (
    <>
      <div class="overview-status" data-searching={running}>
        <strong>{fitOf(figures).title}</strong>
        <span class="muted small">{running ? text.searching : gravestOf(figures).title}</span>
        {running && <ProgressBar label={text.searching} value={progress} />}
      </div>
      {running && (
        <Button icon={Square} data-action="stop" onClick={() => session.stopImproving()}>
          {text.stop}
        </Button>
      )}
      {!running && rest.length > 0 && status !== "finished" && (
        <Button icon={Sparkles} onClick={() => session.improve(longerSearchMS)}>
          {text.improve}
        </Button>
      )}
      {status === "finished" ? (
        <Button variant="primary" icon={FileText} onClick={() => navigate("reports")}>
          {text.reports}
        </Button>
      ) : (
        <Button variant="primary" large icon={Play} disabled={!ready} onClick={() => attempt(start)}>
          {status === "planned" ? text.start : text.resume}
        </Button>
      )}
    </>
  );
}
