import { useSignalEffect } from "@preact/signals";
import { RotateCw } from "lucide-preact";
import type { ComponentType } from "preact";
import { useErrorBoundary } from "preact/hooks";
import { language } from "../i18n";
import { type Route, route } from "../navigation";
import { OfflineNotice } from "../offline";
import { Banner, Button, Page, Questions, Toasts } from "../ui";
import { text } from "./strings";
import { TopBar } from "./TopBar";
import "./app.css";

const screens: Partial<Record<Route, ComponentType>> = {
  // home: HomeScreen,
  // setup: SetupScreen,
  // overview: OverviewScreen,
  // guide: GuideScreen,
  // reports: ReportsScreen,
};

/** The shell: the top bar, the open screen, and what may appear over any screen. */
export function App() {
  useSignalEffect(() => {
    document.documentElement.lang = language.value;
    document.title = `${text.routes[route.value]} · Stowline`;
  });
  return (
    <div class="app">
      <TopBar hasJob={true} />
      <main key={route.value} data-screen={route.value}>
        {route.value === "home" && <OfflineNotice />}
        <Screen />
      </main>
      <Questions />
      <Toasts />
    </div>
  );
}

function Screen() {
  const [error] = useErrorBoundary(reportError);
  const Open = screens[route.value];
  if (!error) return Open ? <Open /> : null;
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
