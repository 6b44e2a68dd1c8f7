// The geometry of the timeline, in seconds after midnight.
import type { Call, Times, Window } from "../core";

const hourS = 3600;
/** The steps in hours that an axis may take, which all divide a day or are whole days. */
const axisSteps = [0.25, 0.5, 1, 2, 3, 4, 6, 12, 24];
/** A shift or window that reaches further than this beyond the trips is cut off, so that the trips stay wide. */
const mostIdleS = 3 * hourS;

/** The whole hours that hold all trips, and their shifts as far as those are near. */
export function extentOf(days: readonly { times: Times; shift: Window | undefined }[]): Window {
  const leave = Math.min(...days.map(({ times }) => times.leave_s ?? 0));
  const back = Math.max(...days.map(({ times }) => times.back_s ?? 0));
  const shifts = days.flatMap(({ shift }) => shift ?? []);
  const from = Math.floor(Math.max(leave - mostIdleS, Math.min(leave, ...shifts)) / hourS) * hourS;
  const to = Math.ceil(Math.min(back + mostIdleS, Math.max(back, ...shifts)) / hourS) * hourS;
  return [from, Math.max(to, from + hourS)];
}

/** Round times for an axis with room for so many labels. */
export function ticksOf([from, to]: Window, most: number): number[] {
  const step = hourS * (axisSteps.find((hours) => (to - from) / (hours * hourS) <= most) ?? 48);
  const ticks: number[] = [];
  for (let at = Math.ceil(from / step) * step; at < to; at += step) ticks.push(at);
  return ticks;
}

/** The distinct windows, in lanes within which none overlap. Those that find no lane are left out. */
export function lanesOf(windows: readonly Window[], most: number): Window[][] {
  const alike = new Map<string, Window[]>();
  for (const window of windows) alike.set(String(window), [...(alike.get(String(window)) ?? []), window]);
  const lanes: Window[][] = Array.from({ length: most }, () => []);
  // The windows that most stops share come first.
  for (const [window] of [...alike.values()].sort((a, b) => b.length - a.length)) {
    if (window) lanes.find((lane) => lane.every(([from, to]) => to < window[0] || from > window[1]))?.push(window);
  }
  return lanes;
}

export function nearestCall(schedule: readonly Call[], at: number): Call | undefined {
  const apart = ({ arrive_s, leave_s }: Call) => Math.max(0, arrive_s - at, at - leave_s);
  return schedule.toSorted((a, b) => apart(a) - apart(b))[0];
}
