import { Bot, BotOff, KeyRound, type LucideIcon, RefreshCw, WifiOff } from "lucide-preact";
import { useState } from "preact/hooks";
import { formatNumber, shortID } from "../i18n";
import { session } from "../run";
import { outbox } from "../storage";
import { Banner, Button, Switch } from "../ui";
import { openRobotDialog } from "./connection";
import { autoConfirm, dialogOpen, notices, offer, type Phase, phase, placed } from "./state";
import { text } from "./strings";

const icons: Record<Phase, LucideIcon> = {
  off: BotOff,
  connecting: RefreshCw,
  online: Bot,
  away: WifiOff,
  barred: KeyRound,
};

/** The link's state, always in sight in the top bar. */
export function LinkStatus() {
  const Icon = icons[phase.value];
  const unsent = outbox.value.length;
  const label = [text.phases[phase.value], unsent > 0 && text.unsent(unsent)].filter(Boolean).join(", ");
  return (
    <button
      type="button"
      class="robot-status"
      data-phase={phase.value}
      data-unsent={unsent}
      aria-label={label}
      onClick={openRobotDialog}
    >
      <Icon aria-hidden="true" />
      <span class="robot-status-name">{text.phases[phase.value]}</span>
      {unsent > 0 && phase.value !== "online" && <span class="robot-count">{formatNumber(unsent)}</span>}
    </button>
  );
}

/** What the robot has to say on any screen: faults, and a new job. */
export function RobotNotices() {
  const [putOff, setPutOff] = useState<string>();
  const [notice] = notices.value;
  const inHand = session.value?.summary.value.robot;
  const name =
    offer.value && inHand && (offer.value.id ?? "") !== inHand.jobId ? offer.value.id || text.unnamedJob : undefined;
  const offering = name !== undefined && name !== putOff && !dialogOpen.value;
  if (!notice && !offering) return null;
  const dismiss = () => {
    notices.value = notices.value.slice(1);
  };
  const choices = (
    <>
      <Button onClick={() => setPutOff(name)}>{text.later}</Button>
      <Button variant="primary" onClick={openRobotDialog}>
        {text.look}
      </Button>
    </>
  );
  return (
    <div class="robot-notices no-print">
      {notice ? (
        <Banner tone="danger" title={text[notice.kind]} actions={<Button onClick={dismiss}>{text.ok}</Button>}>
          {notice.kind === "gap" ? text.gapHint : notice.detail}{" "}
          {notices.value.length > 1 && text.more(notices.value.length - 1)}
        </Banner>
      ) : (
        <Banner title={text.newJob(name ?? "")} actions={choices} />
      )}
    </div>
  );
}

/** On the guide: the robot says that it has put a parcel in. */
export function RobotPrompt() {
  const state = session.value?.state.value;
  if (!state || placed.value.length === 0) return null;
  const waiting = placed.value.filter(({ id }) => !state.loaded.some(({ parcel }) => parcel === id));
  const report = waiting.find(({ id }) => id === state.instruction?.parcel.id) ?? waiting[0];
  if (!report) return null;
  const title = text.placed(shortID(report.id));
  if (report.id === state.instruction?.parcel.id) {
    return (
      <Banner
        tone={report.moved ? "warn" : "good"}
        icon={Bot}
        title={`${title}. ${report.moved ? text.placedMoved : text.placedHint}`}
      />
    );
  }
  const dismiss = () => {
    placed.value = waiting.filter((other) => other !== report);
  };
  return (
    <Banner tone="warn" icon={Bot} title={title} actions={<Button onClick={dismiss}>{text.ok}</Button>}>
      {text.placedOther}
    </Banner>
  );
}

export function RobotSettings() {
  const choose = (on: boolean) => {
    autoConfirm.value = on ? "on" : "off";
  };
  return (
    <Switch
      label={text.autoConfirm}
      hint={text.autoConfirmHint}
      checked={autoConfirm.value === "on"}
      onChange={choose}
    />
  );
}
