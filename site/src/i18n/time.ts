/** A trip's times as text. They are seconds after midnight on the day of departure, so no time zone comes into it. */

import { texts } from "./catalogue";
import { language } from "./language";

export const hourS = 3600;
export const dayS = 24 * hourS;

// A timeline writes thousands of times, and making a format costs far more than using one.
const clocks = new Map<string, Intl.DateTimeFormat>();

/** "08:30", or "06:00 +1" on the day after departure. Seconds are dropped, as a clock drops them. */
export function formatClock(seconds: number): string {
  const tag = language.value;
  const clock =
    clocks.get(tag) ??
    new Intl.DateTimeFormat(tag, { hour: "2-digit", minute: "2-digit", hourCycle: "h23", timeZone: "UTC" });
  clocks.set(tag, clock);
  const days = Math.floor(seconds / dayS);
  return clock.format(seconds * 1000) + (days > 0 ? `\u00a0+${days}` : "");
}

/** "08:00–12:00", or "14:00–24:00". */
export function formatWindow([from = 0, to = 0]: readonly number[]): string {
  return `${formatClock(from)}–${to === dayS ? "24:00" : formatClock(to)}`;
}

const words = texts("routeTimes");

/** A window that reaches one end of the day is told by its other end. */
function formatOpening([from = 0, to = 0]: readonly number[]): string {
  if (from === 0 && to < dayS) return words.by(formatClock(to));
  return from > 0 && to === dayS ? words.from(formatClock(from)) : formatWindow([from, to]);
}

/** All of a stop's windows: "by 10:00, 12:00–13:00, from 16:00". Empty if it has none. */
export function formatWindows(windows: readonly (readonly number[])[] | null | undefined): string {
  return (windows ?? []).map(formatOpening).join(", ");
}

/** "7 hr 5 min", to the minute. Less than a minute is one, so that nothing is said to be late by none. */
export function formatDuration(seconds: number): string {
  const minutes = seconds > 0 ? Math.max(1, Math.round(seconds / 60)) : 0;
  const part = (count: number, unit: string) =>
    count.toLocaleString(language.value, { style: "unit", unit, unitDisplay: "short" });
  const [hours, rest] = [Math.floor(minutes / 60), minutes % 60];
  if (hours === 0) return part(rest, "minute");
  return rest === 0 ? part(hours, "hour") : `${part(hours, "hour")} ${part(rest, "minute")}`;
}
