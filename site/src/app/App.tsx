import { useSignalEffect } from "@preact/signals";
import { RotateCw } from "lucide-preact";
import { useEffect, useErrorBoundary } from "preact/hooks";
import { EditorScreen } from "../editor";
import { FleetNotice, FleetScreen, MoreVehiclesButton, SeveralVehiclesButton } from "../fleet";
import { BuildUnitButton, GuideScreen, RunTrouble, UnitsBar } from "../guide";
import { HomeScreen } from "../home";
import { language } from "../i18n";
import { MoveNotice } from "../moving";
import { navigate, route } from "../navigation";
import { OfflineNotice } from "../offline";
import { OverviewScreen, RunUnits } from "../overview";
import { driverFile, LabelButton, labelFile, ReportsScreen, sheetPaper } from "../reports";
import { LinkStatus, RobotDialogs, RobotNotices } from "../robot";
import { resuming, type Session, session } from "../run";
import { FormingDialog, SetupScreen } from "../setup";
import { Banner, Button, Page, Questions, Spinner, Toasts } from "../ui";
import { text } from "./strings";
import { TopBar } from "./TopBar";
import "./app.css";

const jobScreens = { overview: Overview, editor: EditorScreen, guide: GuideScreen, reports: ReportsScreen };

/** The shell: the top bar, the open screen, and what may appear over any screen. */
export function App() {
  useSignalEffect(() => {
    document.documentElement.lang = language.value;
    document.title = `${text.routes[route.value]} · Stowline`;
  });
  return (
    <div class="app">
      <TopBar hasJob={!!session.value} buildsUnit={!!session.value?.state.value.building}>
        <LinkStatus />
      </TopBar>
      <main key={route.value} data-screen={route.value}>
        {route.value === "home" && <OfflineNotice />}
        {route.value === "home" && <MoveNotice />}
        <RobotNotices />
        <Screen />
      </main>
      <RobotDialogs />
      <FormingDialog />
      <Questions />
      <Toasts />
    </div>
  );
}

function Overview({ session }: { session: Session }) {
  return (
    <OverviewScreen
      session={session}
      moreVehicles={<MoreVehiclesButton session={session} />}
      unitActions={(id) => (
        <>
          <LabelButton id={id} />
          <BuildUnitButton truck={session} id={id} />
        </>
      )}
    />
  );
}

function Screen() {
  const [error] = useErrorBoundary(reportError);
  if (!error) return <OpenScreen />;
  const reload = (
    <Button variant="primary" icon={RotateCw} onClick={() => location.reload()}>
      {text.reload}
    </Button>
  );
  return (
    <Page title={text.crashed}>
      <Banner tone="danger" title={text.crashedHint} actions={reload}>
        {String(error)}
      </Banner>
    </Page>
  );
}

function OpenScreen() {
  const [name, open] = [route.value, session.value];
  const jobless = name in jobScreens && !open && !resuming.value;
  useEffect(() => {
    if (jobless) navigate("home", { replace: true });
  }, [jobless]);
  if (name === "home") return <HomeScreen />;
  if (name === "setup") return <SetupScreen SeveralVehiclesButton={SeveralVehiclesButton} />;
  if (name === "fleet") return <FleetScreen papers={{ driverFile, labelFile, sheetPaper }} />;
  if (!open) {
    return (
      <Page title={text.routes[name]}>
        <Spinner label={text.opening} />
      </Page>
    );
  }
  // A unit has no route, axles or editor, and its papers are among its truck's.
  const JobScreen = open.state.value.building ? GuideScreen : jobScreens[name];
  return (
    <>
      <RunTrouble session={open} onLeave={() => navigate("home")} />
      <FleetNotice session={open} />
      <RunUnits session={open}>
        {(name === "overview" || name === "guide") && <UnitsBar session={open} />}
        <JobScreen key={open.id} session={open} />
      </RunUnits>
    </>
  );
}
