import {
  Boxes,
  FileText,
  Globe,
  House,
  type LucideIcon,
  Route as RouteIcon,
  Settings as SettingsIcon,
  Truck,
} from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { dispatch } from "../fleet";
import { navigate, type Route, route } from "../navigation";
import { IconButton } from "../ui";
import { LanguageDialog } from "./LanguageDialog";
import { Settings } from "./Settings";
import { text } from "./strings";

const jobScreens: [Route, LucideIcon][] = [
  ["overview", Boxes],
  ["guide", Truck],
  ["reports", FileText],
];

/** The way between screens, and the state that must always be in sight. */
export function TopBar({
  hasJob,
  buildsUnit,
  children,
}: {
  hasJob: boolean;
  buildsUnit: boolean;
  children?: ComponentChildren;
}) {
  const [languagesOpen, setLanguagesOpen] = useState(false);
  const [settingsOpen, setSettingsOpen] = useState(false);
  return (
    <header class="top-bar no-print">
      <div class="top-bar-strip always-dark">
        <span class="brand">
          <svg viewBox="0 0 32 32" aria-hidden="true">
            <path d="M2 18h13v12H2zM17 18h13v12H17zM2 4h13v12H2z" fill="currentColor" />
            <path d="M17 1h13v12H17z" fill="var(--bright)" />
          </svg>
          <span>Stowline</span>
        </span>
        <nav aria-label={text.screens}>
          <Tab to="home" icon={House} />
          {dispatch.value && <Tab to="fleet" icon={RouteIcon} />}
          {buildsUnit && <Tab to="guide" icon={Boxes} />}
          {hasJob && !buildsUnit && jobScreens.map(([to, icon]) => <Tab key={to} to={to} icon={icon} />)}
        </nav>
      </div>
      <div class="top-bar-state always-dark">
        {children}
        <IconButton icon={Globe} label={text.language} onClick={() => setLanguagesOpen(true)} />
        <IconButton icon={SettingsIcon} label={text.settings} onClick={() => setSettingsOpen(true)} />
      </div>
      {languagesOpen && <LanguageDialog onClose={() => setLanguagesOpen(false)} />}
      {settingsOpen && <Settings onClose={() => setSettingsOpen(false)} />}
    </header>
  );
}

function Tab({ to, icon: Icon }: { to: Route; icon: LucideIcon }) {
  return (
    <button
      type="button"
      class="tab"
      aria-current={route.value === to ? "page" : undefined}
      onClick={() => navigate(to)}
    >
      <Icon aria-hidden="true" />
      <span>{text.routes[to]}</span>
    </button>
  );
}
