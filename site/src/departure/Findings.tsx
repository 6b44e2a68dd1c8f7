import type { ComponentChildren } from "preact";
import { shortID, texts } from "../i18n";
import { outOf, verdictText } from "../overview";
import type { DepartureCheck } from "../run";
import { Banner, type Tone } from "../ui";
import { text } from "./strings";

const weightText = texts("weight");

/** How many parcels a finding names. The lists have them all. */
const mostNamed = 6;
const worstFirst: Tone[] = ["danger", "warn", "neutral", "good"];

interface Finding {
  name: string;
  tone: Tone;
  title: string;
  detail?: ComponentChildren;
}

interface FindingsProps {
  check: DepartureCheck;
  /** What can be done about a finding, shown below it. */
  remedies?: Record<string, ComponentChildren>;
}

/** What is right and wrong with a truck that is about to leave, the worst first. */
export function Findings({ check, remedies }: FindingsProps) {
  const findings = [securingOf(check), ...cargoOf(check), ...weightOf(check)];
  findings.sort((a, b) => worstFirst.indexOf(a.tone) - worstFirst.indexOf(b.tone));
  return (
    <div class="departure-findings">
      {findings.map(({ name, tone, title, detail }) => (
        <div key={name} data-finding={name} data-tone={tone}>
          <Banner tone={tone} title={title}>
            {detail}
          </Banner>
          {remedies?.[name]}
        </div>
      ))}
    </div>
  );
}

const named = (ids: string[]) =>
  ids.slice(0, mostNamed).map(shortID).join(", ") + (ids.length > mostNamed ? ", …" : "");

function cargoOf({ absent, cancelled }: DepartureCheck): Finding[] {
  const ids = absent.map(({ parcel, unit }) => (unit ? `${parcel} (${unit})` : parcel));
  const missing: Finding =
    ids.length > 0
      ? { name: "absent", tone: "warn", title: text.absent(ids.length), detail: named(ids) }
      : { name: "absent", tone: "good", title: text.allAboard };
  if (cancelled.length === 0) return [missing];
  return [
    missing,
    { name: "cancelled", tone: "warn", title: text.cancelledAboard(cancelled.length), detail: named(cancelled) },
  ];
}

function securingOf({ secured, unsecured, skipped, loose }: DepartureCheck): Finding {
  const [name, falls] = ["securing", loose > 0 ? text.loose(loose) : undefined];
  if (unsecured + skipped > 0)
    return { name, tone: "danger", title: text.unsecured(unsecured, skipped), detail: falls };
  if (falls) return { name, tone: "danger", title: falls };
  return { name, tone: "good", title: secured > 0 ? text.secured(secured) : text.needsNoSecuring };
}

function weightOf({ axles, warnings, unweighed }: DepartureCheck): Finding[] {
  const detail = axles.map((a) => `${verdictText.axles[a.name]} ${outOf(a.peak_kg, a.max_kg)}`).join(" · ");
  const loads: Finding = { name: "axles", tone: "neutral", title: verdictText.axleLoads, detail };
  if (axles.length === 0) loads.title = text.axlesNotKnown;
  else if (axles.some(({ over }) => over)) Object.assign(loads, { tone: "danger", title: verdictText.axleOver });
  else if (axles.some(({ light }) => light)) Object.assign(loads, { tone: "warn", title: text.axleLight });
  else if (!unweighed && axles.every(({ max_kg }) => max_kg > 0))
    Object.assign(loads, { tone: "good", title: verdictText.axlesWithin });
  const others = warnings.map((name): Finding => {
    const { title, advice } = weightText.warnings[name];
    return { name, tone: name.includes("over") ? "danger" : "warn", title, detail: advice };
  });
  return [loads, ...others];
}
