import { useEffect, useState } from "preact/hooks";
import { type Basis, core, type Job } from "../core";
import { formatNumber, units } from "../i18n";
import { text } from "./strings";

/** Kilometres an hour in one of the chosen unit, and its name. */
export function speedUnit(): [kmh: number, name: string] {
  return units.value === "cm" ? [1, "km/h"] : [1.609344, "mph"];
}

/** Asks the core what a job's kilometres and times rest on. It needs no cargo, and of a table only that there is one. */
function basisOf(job: Job): Promise<Basis> {
  const token = (table?: number[][]) => (table?.length ? [[0]] : undefined);
  const [distances, durations] = [token(job.distances), token(job.durations)];
  return core.call("basis", { ...job, parcels: [], pins: undefined, scan: undefined, distances, durations });
}

export function useBasis(job: Job): Basis | undefined {
  const [basis, setBasis] = useState<Basis>();
  useEffect(() => {
    let current = true;
    // A job that is being typed may not be readable yet.
    basisOf(job).then(
      (found) => current && setBasis(found),
      () => undefined,
    );
    return () => {
      current = false;
    };
  }, [job]);
  return basis;
}

/** A sentence or two, or nothing for a job with neither distances nor times. */
export function describeBasis({ distances, times, detour = 1, speeds_kmh = [], source = "" }: Basis): string {
  if (distances === times && (times === "table" || times === "roads")) return text.same[times](source);
  const [kmh, unit] = speedUnit();
  const speed = `${speeds_kmh.map((each) => formatNumber(each / kmh)).join("–")}\u00a0${unit}`;
  const sentences: string[] = [];
  if (distances && distances !== "speed")
    sentences.push(text.distances[distances](distances === "estimate" ? formatNumber(detour, 2) : source));
  if (times === "speed" || times === "table" || times === "roads")
    sentences.push(text.times[times](times === "speed" ? speed : source));
  return sentences.join(" ");
}

/** Goes wherever a job's kilometres or times are shown. */
export function RoadBasis({ job }: { job: Job }) {
  const basis = useBasis(job);
  const words = basis && describeBasis(basis);
  return words ? <p class="muted small road-basis">{words}</p> : null;
}
