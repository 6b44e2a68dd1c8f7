import { Moon, Sun, SunMoon } from "lucide-preact";
import { GuideSettings } from "../guide";
import { units } from "../i18n";
import { MoveSettings } from "../moving";
import { OfflineStatus } from "../offline";
import { RobotSettings } from "../robot";
import { personLoads } from "../run";
import { SizeSettings } from "../setup";
import { Dialog, Segmented, theme } from "../ui";
import { text } from "./strings";

export function Settings({ onClose }: { onClose: () => void }) {
  return (
    <Dialog title={text.settings} onClose={onClose}>
      <Segmented
        label={text.units}
        options={[
          { value: "cm", label: text.metric },
          { value: "in", label: text.imperial },
        ]}
        value={units.value}
        onChange={(choice) => {
          units.value = choice;
        }}
      />

      <Segmented
        label={text.theme}
        options={[
          { value: "auto", label: text.themes.auto, icon: SunMoon },
          { value: "light", label: text.themes.light, icon: Sun },
          { value: "dark", label: text.themes.dark, icon: Moon },
        ]}
        value={theme.value}
        onChange={(choice) => {
          theme.value = choice;
        }}
      />
      <GuideSettings />
      <SizeSettings />
      <Segmented
        label={text.loader}
        options={[
          { value: "on", label: text.person },
          { value: "off", label: text.robotLoads },
        ]}
        value={personLoads.value}
        onChange={(choice) => {
          personLoads.value = choice;
        }}
      />
      <RobotSettings />
      <MoveSettings />
      <OfflineStatus />
    </Dialog>
  );
}
