import { formatPercent, formatWeight } from "../i18n";
import { Banner, type Tone } from "../ui";
import type { Figures, LeftBehind } from "./figures";
import { goodsIn, goodsLeft } from "./packed";
import { outOf } from "./rounding";
import { formingText, verdictText as text, weightText } from "./strings";

/** One of a loader's three questions, answered. */
interface Answer {
  tone: Tone;
  title: string;
  details: string[];
}

/** Does all of it fit, does it stand, and how heavy is each axle. */
export function Verdict({ figures }: { figures: Figures }) {
  return <Answers answers={{ fit: fitOf(figures), standing: standingOf(figures), weight: weightOf(figures) }} />;
}

type Judgement = Pick<Figures, "verdict" | "weights" | "vehicle">;

/** The same for a load that is known to fit, such as a trip of a fleet. */
export function RoadVerdict(judgement: Judgement) {
  return <Answers answers={{ standing: standingOf(judgement), weight: weightOf(judgement) }} />;
}

function Answers({ answers }: { answers: Record<string, Answer> }) {
  return (
    <div class="overview-verdict">
      {Object.entries(answers).map(([question, { tone, title, details }]) => (
        <div key={question} data-question={question}>
          <Banner tone={tone} title={title}>
            {details.map((detail) => (
              <p key={detail} class="small">
                {detail}
              </p>
            ))}
          </Banner>
        </div>
      ))}
    </div>
  );
}

/** Reasons that say nothing of room. */
const keptBack = new Set<LeftBehind["why"]>([
  "aside",
  "missing",
  "damaged",
  "left_out",
  "cancelled",
  "handed",
  "late",
  "overdue",
  "withdrawn",
  "unread",
]);

export function fitOf({ plan, leftBehind, toCome, short, units: inside }: Figures): Answer {
  const goods = (ids: string[]) => goodsIn(inside, ids);
  const aboard = plan.placements.map(({ parcel }) => parcel);
  const [placed, units] = [goods(aboard), aboard.filter((id) => inside.has(id))];
  const loose = aboard.length > units.length ? `, ${formingText.looseBeside(aboard.length - units.length)}` : "";
  const packed = units.length > 0 ? [formingText.holds(goods(units), units.length) + loose] : [];
  const wording =
    toCome > 0 ? text.planned : short > 0 || leftBehind.some(({ why }) => keptBack.has(why)) ? text.going : text.fit;
  return {
    tone: leftBehind.length + short > 0 ? "warn" : toCome > 0 ? "neutral" : "good",
    title: wording(placed, placed + toCome + short + goodsLeft(inside, leftBehind)),
    details: [...packed, text.filled(formatPercent(plan.metrics.vu))],
  };
}

export function standingOf({ verdict: { standing, loose, loose_en_route, securing } }: Judgement): Answer {
  if (standing === "stands" && securing.length > 0)
    return { tone: "warn", title: text.slides, details: [text.slidesHint] };
  const details = {
    stands: text.standsHint,
    secure_en_route: text.looseLater(loose_en_route),
    secure_now: text.loose(loose),
  };
  return {
    tone: standing === "stands" ? "good" : "warn",
    title: text.standing[standing],
    details: [details[standing]],
  };
}

/** What must not be missed by someone who never scrolls past the picture. */
export function gravestOf(judgement: Judgement): Answer {
  const [standing, weight] = [standingOf(judgement), weightOf(judgement)];
  return weight.tone === "danger" || (weight.tone === "warn" && standing.tone === "good") ? weight : standing;
}

function weightOf({ verdict: { axles }, weights, vehicle }: Judgement): Answer {
  const details = axles.map(({ name, peak_kg, max_kg, least_kg }) => {
    const least = least_kg < peak_kg ? `, ${text.least(formatWeight(least_kg))}` : "";
    return `${text.axles[name]} ${outOf(peak_kg, max_kg)}${least}`;
  });
  const cargo = outOf(weights.total_kg, vehicle.payload_kg);
  if (weights.warnings.includes("over_payload"))
    return { tone: "danger", title: text.overPayload, details: [cargo, ...details] };
  if (axles.some(({ over }) => over)) return { tone: "danger", title: text.axleOver, details };
  const light = axles.findIndex((axle) => axle.light);
  if (light >= 0) {
    const { title } = weightText.warnings[light === 0 ? "front_axle_light" : "drive_axle_light"];
    return { tone: "warn", title, details: axles[light]?.light_after ? [text.lightEnRoute, ...details] : details };
  }
  if (weights.total_kg === 0) return { tone: "neutral", title: text.unweighed, details: [text.noAxles] };
  if (axles.length === 0) return { tone: "neutral", title: text.cargo(cargo), details: [text.noAxles] };
  const known = weights.unweighed === 0 && axles.every(({ max_kg }) => max_kg > 0);
  return known
    ? { tone: "good", title: text.axlesWithin, details }
    : { tone: "neutral", title: text.axleLoads, details };
}
