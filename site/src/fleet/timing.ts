// A trip's times in a dispatcher's words.
import type { Call, Job, Stop, Times } from "../core";
import type { Prospect, Reason } from "../core/generated/fleet";
import { formatClock, formatDuration, formatWindows } from "../i18n";
import { describePriority } from "../overview";
import { type Drop, formatCost, formatDistance, isPriced } from "./figures";
import { dayText, text } from "./strings";
import type { TripState } from "./trips";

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

/** What a stop asks for: its priority, its windows and its needs. */
export function describeWishes(stop: Stop | undefined): string {
  return joined([
    describePriority(stop),
    stop?.windows_s?.length && dayText.window(formatWindows(stop.windows_s)),
    stop?.needs?.length && dayText.needs(stop.needs.join(", ")),
  ]);
}

/** For parcels that stay: the trips that serve their stop all the same. */
export function describePart({ stop }: Drop, trips: readonly TripState[]): string {
  const names = trips.flatMap(({ route, name }) => (stop && route.includes(stop) ? name : []));
  return names.length > 0 ? dayText.partGoes(names.join(", ")) : "";
}

/** A break falls due by driving alone, so a long day of short drives can have none. */
export function describeNoRest({ trip, times: { leave_s = 0, back_s = 0, rests_s } }: TripState): string {
  const [outS, afterS] = [back_s - leave_s, trip.job.break?.after_s];
  return afterS && outS > afterS && !rests_s?.length
    ? dayText.noRest(formatDuration(outS), formatDuration(afterS))
    : "";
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
