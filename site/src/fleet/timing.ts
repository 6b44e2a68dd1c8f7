// A trip's times in a dispatcher's words.
import type { Call, Job, Stop, Times } from "../core";
import type { Prospect, Reason } from "../core/generated/fleet";
import { formatClock, formatDuration, formatWindows } from "../i18n";
import { formatCost, formatDistance, isPriced } from "./figures";
import { dayText, text } from "./strings";

const mostLateNames = 4;
/** A shorter wait is only the rounding of a timetable. */
const leastWaitS = 60;

const stopsByID = new WeakMap<Job, Map<string, Stop>>();

export function stopOf(job: Job, id: string | undefined): Stop | undefined {
  const stops = stopsByID.get(job) ?? new Map(job.stops?.map((stop) => [stop.id, stop]));
  stopsByID.set(job, stops);
  return stops.get(id ?? "");
}

export const callAt = ({ schedule }: Times, stop: string | undefined) => schedule?.find((call) => call.stop === stop);

export const joined = (facts: readonly (string | false | 0 | undefined)[]) => facts.filter(Boolean).join(" · ");

/** What a stop asks for: its windows and its needs. */
export function describeWishes(stop: Stop | undefined): string {
  return joined([
    stop?.windows_s?.length && dayText.window(formatWindows(stop.windows_s)),
    stop?.needs?.length && dayText.needs(stop.needs.join(", ")),
  ]);
}

export function describeCall(call: Call | undefined): string {
  if (!call) return "";
  const waitS = call.start_s - call.arrive_s;
  return joined([
    dayText.arrives(formatClock(call.arrive_s)),
    waitS >= leastWaitS && dayText.waits(formatDuration(waitS)),
    call.leave_s > call.arrive_s && dayText.leaves(formatClock(call.leave_s)),
    call.late_s && dayText.lateBy(formatDuration(call.late_s)),
  ]);
}

/** The late stops and the overruns. Empty for a trip that is on time. */
export function describeLateness(job: Job, { schedule = [], over_shift_s, over_duration_s }: Times): string {
  const late = schedule.filter(({ late_s }) => late_s);
  return joined([
    ...late
      .slice(0, mostLateNames)
      .map(({ stop, late_s = 0 }) => `${stopOf(job, stop)?.name || stop}: ${dayText.lateBy(formatDuration(late_s))}`),
    late.length > mostLateNames && dayText.moreLate(late.length - mostLateNames),
    over_shift_s && dayText.overShift(formatDuration(over_shift_s)),
    over_duration_s && dayText.overDuration(formatDuration(over_duration_s)),
  ]);
}

export function describeRefusal(job: Job, reason: Reason, times: Times = {}): string {
  const lateness = describeLateness(job, times);
  const isOfTime = reason === "window" || reason === "shift" || reason === "duration";
  return joined([!(isOfTime && lateness) && text.refusals[reason], lateness]);
}

/** What a trip would gain in distance, time and cost, and when it would be at a stop and back. */
export function describeProspect(job: Job, { added_m, added_s, added_cost, times }: Prospect, stop?: string): string {
  const signed = (amount: number, format: (size: number) => string) =>
    amount !== 0 && `${amount < 0 ? "−" : "+"}${format(Math.abs(amount))}`;
  const [call, cost] = [callAt(times, stop), isPriced(job) && signed(added_cost, formatCost)];
  return joined([
    signed(added_m, formatDistance),
    signed(added_s, formatDuration),
    cost && `${text.cost} ${cost}`,
    call && dayText.arrives(formatClock(call.start_s)),
    times.back_s !== undefined && dayText.backAt(formatClock(times.back_s)),
  ]);
}
