import type { Call } from "../core";
import { formatClock, formatDuration, formatWindows } from "../i18n/time";
import { describeBasis } from "../roads";
import { Banner } from "../ui";
import type { Figures } from "./figures";
import { timesText as text } from "./strings";

/** How many stops a notice names. */
const mostNamed = 4;

/** By stop: its windows, and its call unless the order has been edited. Empty if the job says nothing of time. */
export function visitsOf({ plan, round }: Figures, edited: boolean): ReadonlyMap<string, Visit> {
  const calls = new Map(edited ? [] : round.times.schedule?.map((call) => [call.stop, call]));
  const stops = plan.leave_s === undefined ? [] : round.stops;
  return new Map(stops.map(({ id, windows_s }) => [id, { windows: formatWindows(windows_s), call: calls.get(id) }]));
}

export interface Visit {
  windows: string;
  call: Call | undefined;
}

/** A stop's time, with its window and what is amiss. */
export function VisitLine({ windows, call }: Visit) {
  const waitS = call ? call.start_s - call.arrive_s : 0;
  return (
    <span class="overview-visit small" data-late={!!call?.late_s}>
      {call && <b>{formatClock(call.start_s)}</b>}
      {call?.late_s && <b>{text.lateBy(formatDuration(call.late_s))}</b>}
      {windows && <span>{windows}</span>}
      {waitS >= 60 && <span>{text.waits(formatDuration(waitS))}</span>}
    </span>
  );
}

export function DayLine({ figures: { plan, round } }: { figures: Figures }) {
  const { leave_s, back_s } = round.times;
  if (plan.leave_s === undefined || leave_s === undefined || back_s === undefined) return null;
  return (
    <p>
      {text.span(formatClock(leave_s), formatClock(back_s), formatDuration(back_s - leave_s))}{" "}
      <span class="muted small">{describeBasis(round.basis)}</span>
    </p>
  );
}

/** Whatever keeps the round from being driven as the job wants it. */
export function DayNotices({ figures }: { figures: Figures }) {
  const { schedule = [], over_shift_s, over_duration_s } = figures.round.times;
  const { lacks = [], long_day_s } = figures.verdict;
  const name = (id: string) => figures.stopByID.get(id)?.label ?? id;
  const late = schedule.flatMap(({ stop, late_s }) =>
    late_s ? `${name(stop)}: ${text.lateBy(formatDuration(late_s))}` : [],
  );
  const lacking = lacks.map(({ stop, needs }) => `${name(stop)}: ${needs.join(", ")}`);
  return (
    <>
      {late.length > 0 && <StopsNotice title={text.late(late.length)} lines={late} />}
      {lacking.length > 0 && <StopsNotice title={text.lacks(lacking.length)} lines={lacking} />}
      {over_shift_s && <Banner tone="warn" title={text.overShift(formatDuration(over_shift_s))} />}
      {over_duration_s && <Banner tone="warn" title={text.overDuration(formatDuration(over_duration_s))} />}
      {long_day_s && (
        <Banner tone="warn" title={text.longDay(formatDuration(long_day_s))}>
          <p class="small">{text.longDayHint}</p>
        </Banner>
      )}
    </>
  );
}

function StopsNotice({ title, lines }: { title: string; lines: string[] }) {
  const more = lines.length > mostNamed ? [text.more(lines.length - mostNamed)] : [];
  return (
    <Banner tone="warn" title={title}>
      <p class="small">{[...lines.slice(0, mostNamed), ...more].join(" · ")}</p>
    </Banner>
  );
}
