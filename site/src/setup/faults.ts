import { validate } from "../core";
import type { Fault, Job } from "../core/types";
import { formatNumber, language } from "../i18n";
import type { Section } from "./draft";
import { text } from "./strings";

/** What the core finds wrong with a job. What was typed and is no number never gets that far. */
export function check(job: Job): Promise<Fault[]> {
  const unreadable = placesOfNaN(job, "").map(
    (place): Fault => ({ place, code: "invalid", least: 0, most: 0, cause: text.faults.number }),
  );
  return unreadable.length > 0 ? Promise.resolve(unreadable) : validate(job);
}

/** Checks one part of a job on its own, whatever state the rest is in. */
export function checkPart(part: Partial<Job>): Promise<Fault[]> {
  return check({ version: 1, vehicle: { length_mm: 1, width_mm: 1, height_mm: 1 }, rules: {}, parcels: [], ...part });
}

function placesOfNaN(value: unknown, place: string): string[] {
  if (typeof value === "number") return Number.isNaN(value) ? [place.slice(1)] : [];
  if (
    typeof value !== "object" ||
    value === null ||
    value instanceof Uint8Array ||
    /^\.(distances|durations)$/.test(place)
  )
    return [];
  if (Array.isArray(value)) return value.flatMap((item, index) => placesOfNaN(item, `${place}[${index}]`));
  return Object.entries(value).flatMap(([name, item]) => placesOfNaN(item, `${place}.${name}`));
}

/** Words a fault. `show` turns the bounds of a range into the unit of its field. */
export function describe(fault: Fault, show: (bound: number) => number = Number): string {
  switch (fault.code) {
    case "range":
      return text.faults.range(formatNumber(show(fault.least), 3), formatNumber(show(fault.most), 3));
    case "missing":
    case "duplicate":
    case "too_long":
      return text.faults[fault.code];
    default:
      return language.value === "en" ? fault.cause : `${text.faults.invalid} (${fault.cause})`;
  }
}

export function faultAt(faults: readonly Fault[], place: string, show?: (bound: number) => number): string | undefined {
  const fault = faults.find((candidate) => candidate.place === place);
  return fault && describe(fault, show);
}

export function sectionOf({ place }: Fault): Section {
  if (/^(parcels|carriers|units)/.test(place)) return "parcels";
  if (place.startsWith("rules")) return "rules";
  return /^(stops|depot|route|distances|durations)/.test(place) ? "stops" : "vehicle";
}
