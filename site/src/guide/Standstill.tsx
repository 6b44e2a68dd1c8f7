import { CircleCheck, FileText, Flag, Hourglass, House, ListOrdered, type LucideIcon, PackageOpen, Play, Truck } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { navigate } from "../navigation";
import type { RunState, Session } from "../run";
import { planNextTruck } from "../setup";
import { Button } from "../ui";
import { finish } from "./deviations/finish";
import { perform, sayFailure } from "./perform";
import { text } from "./strings";

/** What stands in place of the instruction when there is none. */
export function Standstill({ session, state, onParcels }: { session: Session; state: RunState; onParcels: () => void }) {
  const { status, held, rest, unplaced, loaded } = state;
  const end = <Button icon={Flag} onClick={() => finish(session)}>{text.finish}</Button>;
  if (status === "planned") {
    return (
      <Panel icon={ListOrdered} title={text.notStarted}>
        <Button variant="primary" large icon={Play} onClick={() => perform(session, { type: "start" })}>{text.start}</Button>
      </Panel>
    );
  }
  if (status === "finished") {
    const left = held.length + unplaced.length + rest.length;
    const lost = held.filter(({ why }) => why === "missing" || why === "damaged").length;
    return (
      <Panel icon={CircleCheck} title={text.finished} hint={text.finishedCount(loaded.length)} name="finished">
        {left > 0 && <Button icon={PackageOpen} onClick={onParcels}>{text.leftBehind(left)}</Button>}
        {left > lost && <Button icon={Truck} onClick={() => planNextTruck(session).catch(sayFailure)}>{text.nextTruck}</Button>}
        <Button variant="primary" icon={FileText} onClick={() => navigate("reports")}>{text.reports}</Button>
        <Button icon={House} onClick={() => navigate("home")}>{text.home}</Button>
      </Panel>
    );
  }
  if (state.waiting) {
    return (
      <Panel icon={Hourglass} title={text.waiting} hint={text.waitingHint} name="waiting">
        {rest.length > 0 && <Button icon={ListOrdered} onClick={() => perform(session, { type: "follow_list" })}>{text.followList}</Button>}
        {end}
      </Panel>
    );
  }
  return (
    <Panel icon={PackageOpen} title={text.onlyAside(held.filter(({ why }) => why === "aside").length)} hint={text.onlyAsideHint}>
      <Button variant="primary" icon={PackageOpen} onClick={onParcels}>{text.parcels}</Button>
      {end}
    </Panel>
  );
}

interface PanelProps {
  icon: LucideIcon;
  title: string;
  hint?: string;
  name?: string;
  children: ComponentChildren;
}

function Panel({ icon: Icon, title, hint, name, children }: PanelProps) {
  return (
    <section class="guide-card guide-standstill" data-standstill={name}>
      <Icon size={64} aria-hidden="true" />
      <h1>{title}</h1>
      {hint && <p class="muted">{hint}</p>}
      <div class="stack">{children}</div>
    </section>
  );
}
