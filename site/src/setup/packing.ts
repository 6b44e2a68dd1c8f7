// A draft has one choice of carrier for its whole list. It is written onto the lines only when the job is planned.
import type { Carrier, Job, Parcel } from "../core/types";

/** In a draft, the carrier of a line that stays loose whatever the list does. */
export const loose = "loose";

/** A pallet, a crate or a unit that is already formed follows no choice for the list. */
function packable({ units }: Job): (line: Parcel) => boolean {
  const formed = new Set(units?.map(({ id }) => id));
  return ({ id, packaging }) => packaging !== "pallet" && packaging !== "crate" && !formed.has(id);
}

/** The first of each id. */
export const distinct = (carriers: readonly Carrier[]): Carrier[] =>
  carriers.filter(({ id }, index) => carriers.findIndex((other) => other.id === id) === index);

/** Writes the choice onto the lines. `offered` are the carriers that a line may name beside the job's own. */
export function withCarrier(job: Job, choice: Carrier | undefined, offered: readonly Carrier[]): Job {
  if (!choice && !job.units && !job.parcels.some(({ carrier }) => carrier)) return job;
  const known = distinct([...(choice ? [choice] : []), ...(job.carriers ?? []), ...offered]);
  const ids = new Set(known.map(({ id }) => id));
  const follows = packable(job);
  // Any other name is a haulier's.
  const parcels = job.parcels.map((line) =>
    ids.has(line.carrier ?? "")
      ? line
      : { ...line, carrier: line.carrier !== loose && follows(line) ? choice?.id : undefined },
  );
  const listed = new Set(parcels.map(({ id }) => id));
  const units = job.units?.filter(({ id }) => listed.has(id));
  const used = new Set([...parcels, ...(units ?? [])].map(({ carrier }) => carrier));
  return { ...job, parcels, units, carriers: known.filter(({ id }) => used.has(id)) };
}

/** Takes the choice off the lines again: the carrier that all name or, in a job that was planned here, most do. */
export function withoutCarrier(
  job: Job,
  presets: readonly Carrier[],
  planned: boolean,
): { job: Job; carrier?: Carrier } {
  const follows = packable(job);
  const counts = new Map<string, number>();
  for (const { carrier = "" } of job.parcels.filter(follows)) counts.set(carrier, (counts.get(carrier) ?? 0) + 1);
  const [commonest] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [];
  const carrier = [...(job.carriers ?? []), ...presets].find(({ id }) => id === commonest);
  if (!carrier || (counts.size > 1 && !planned)) return { job };
  const parcels = job.parcels.map((line) =>
    follows(line) ? { ...line, carrier: line.carrier === carrier.id ? undefined : line.carrier || loose } : line,
  );
  return { job: { ...job, parcels }, carrier };
}
