// What a driver is told of the round as a whole.
import { Ban } from "lucide-preact";
import { formatClock, formatDuration } from "../i18n";
import { CancelledStops, type Figures, securedAfter, Verdict, WeightWarnings } from "../overview";
import { describeBasis } from "../roads";
import { Banner } from "../ui";
import { LoadFacts } from "./Cover";
import { NotSecured } from "./NotSecured";
import type { Round } from "./round";
import { Caveat, LegSecuring } from "./Securing";
import { driverText as text } from "./strings";
import { joined, Rests } from "./Visit";

interface Props {
  figures: Figures;
  round: Round;
}

/** "27 stops · Leave 08:00 · Back 15:20". */
export function roundLine({ round: { stops, times } }: Figures): string {
  return joined(
    text.stopCount(stops.length),
    times.leave_s !== undefined && text.leave(formatClock(times.leave_s)),
    times.back_s !== undefined && text.back(formatClock(times.back_s)),
  );
}

/** What must be seen before the first stop. */
export function RoundWarnings({ figures }: { figures: Figures }) {
  const { skipped } = figures.round;
  const name = ({ id, phone }: (typeof skipped)[number]) => {
    const stop = figures.stopByID.get(id);
    return `${stop?.number} (${joined(stop?.label, phone)})`;
  };
  return (
    <>
      <NotSecured vehicle={figures.vehicle} steps={figures.notSecured} />
      <WeightWarnings figures={figures} />
      <CancelledStops figures={figures} />
      {/* On a belt, a stop's parcels may be still to come. */}
      {skipped.length > 0 && (figures.finished || figures.toCome === 0) && (
        <Banner tone="warn" icon={Ban} title={text.skipped}>
          {skipped.map(name).join(", ")}
        </Banner>
      )}
    </>
  );
}

/** The load, its securing at the depot, and what will be late. On a phone it is folded, so that the first stop shows. */
export function BeforeLeaving({ figures, round, open }: Props & { open: boolean }) {
  const { times, basis } = figures.round;
  const steps = round.depotLegs.flatMap((after) => securedAfter(figures, after)).length;
  const late = times.late?.map((id) => figures.stopByID.get(id)?.number).join(", ");
  const overruns = joined(
    late && text.lateStops(late),
    !!times.over_shift_s && text.overShift(formatDuration(times.over_shift_s)),
    !!times.over_duration_s && text.overDuration(formatDuration(times.over_duration_s)),
  );
  return (
    // An axle over its limit is not left folded away.
    <details class="round-before" open={open || figures.verdict.axles.some(({ over }) => over)}>
      <summary class={steps > 0 || overruns ? "round-due" : undefined}>
        {joined(
          text.beforeLeaving,
          steps > 0 && text.securingSteps(steps),
          !!late && text.lateCount(times.late?.length ?? 0),
        )}
      </summary>
      {overruns && <Banner tone="warn" title={overruns} />}
      {round.depotLegs.map((after) => (
        <LegSecuring key={after?.id} figures={figures} after={after} />
      ))}
      <LoadFacts figures={figures} />
      <Verdict figures={figures} />
      <Caveat figures={figures} />
      {times.leave_s !== undefined && <p class="muted small">{describeBasis(basis)}</p>}
    </details>
  );
}

export function WayHome({ figures, round }: Props) {
  const { back_s } = figures.round.times;
  if (back_s === undefined) return null;
  return (
    <div class="round-home">
      <Rests rests={round.restsHome} />
      <strong>{text.back(formatClock(back_s))}</strong>
    </div>
  );
}
