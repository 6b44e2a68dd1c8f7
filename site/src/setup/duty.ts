import type { Duty, Job } from "../core/types";
import { formatDuration, formatNumber, formatWindow, units } from "../i18n";
import { timeText } from "./strings";
import { distinctWords } from "./timeFields";

/** Spread over anything that has a duty, this clears it. */
export const noDuty = {
  shift_s: undefined,
  max_duration_s: undefined,
  cost_per_hour: undefined,
  break: undefined,
  skills: undefined,
  speed_kmh: undefined,
} satisfies Record<keyof Duty, undefined>;

/** Takes each field from the first that states it, as the core's `DutyOf` does. */
export function dutyOf(...sources: Duty[]): Duty {
  const isStated = (value: Duty[keyof Duty]) => (Array.isArray(value) ? value.length > 0 : !!value);
  const fields = Object.keys(noDuty) as (keyof Duty)[];
  return Object.fromEntries(fields.map((field) => [field, sources.map((duty) => duty[field]).find(isStated)]));
}

export function neededSkills({ stops = [] }: Job): string[] {
  return distinctWords(stops.flatMap((stop) => stop.needs ?? []));
}

export function speedUnit(): [kmh: number, name: string] {
  return units.value === "cm" ? [1, "km/h"] : [1.609344, "mph"];
}

/** Empty for a duty that states nothing. */
export function describeDuty(duty: Duty): string {
  const [kmh, unit] = speedUnit();
  return [
    duty.shift_s && formatWindow(duty.shift_s),
    duty.max_duration_s && timeText.atMost(formatDuration(duty.max_duration_s)),
    duty.break && timeText.breakOf(formatDuration(duty.break.length_s), formatDuration(duty.break.after_s)),
    duty.cost_per_hour && timeText.anHour(formatNumber(duty.cost_per_hour, 2)),
    duty.speed_kmh && `${formatNumber(duty.speed_kmh / kmh)}\u00a0${unit}`,
    duty.skills?.join(", "),
  ]
    .filter(Boolean)
    .join(" · ");
}
