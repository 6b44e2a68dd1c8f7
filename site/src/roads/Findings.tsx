import { useEffect, useState } from "preact/hooks";
import type { Job } from "../core";
import type { Table } from "../core/generated/roads";
import { formatNumber, units } from "../i18n";
import { Banner } from "../ui";
import { cutOffIn } from "./client";
import { text } from "./strings";

const mostNames = 6;
const feetPerMetre = 3.28084;

const firstFew = (names: readonly string[]) =>
  names.slice(0, mostNames).join(", ") + (names.length > mostNames ? "…" : "");

const formatGap = (metres: number) =>
  units.value === "cm" ? `${formatNumber(metres)}\u00a0m` : `${formatNumber(metres * feetPerMetre)}\u00a0ft`;

/** What the job's table of roads leaves out. Only a table that has just been read tells all of it. */
export function Findings({ job, fresh }: { job: Job; fresh: Table | undefined }) {
  const [cutOff, setCutOff] = useState<string[]>([]);
  useEffect(() => {
    let current = true;
    setCutOff([]);
    if (job.road_source && job.durations) cutOffIn(job).then((ids) => current && setCutOff(ids), reportError);
    return () => {
      current = false;
    };
  }, [job.durations]);
  const nameOf = (id: string) => (id ? job.stops?.find((stop) => stop.id === id)?.name || id : text.theDepot);
  const { far_off = [], unlocated = [], unchecked = false } = (job.durations && fresh) || {};
  return (
    <>
      {cutOff.length > 0 && (
        <Banner tone="warn" title={text.cutOff(cutOff.length)}>
          {text.cutOffHint(firstFew(cutOff.map(nameOf)))}
        </Banner>
      )}
      {far_off.length > 0 && (
        <Banner tone="warn" title={text.farOff(far_off.length)}>
          {text.farOffHint(firstFew(far_off.map(({ stop, metres }) => `${nameOf(stop)} (${formatGap(metres)})`)))}
        </Banner>
      )}
      {unlocated.length > 0 && (
        <Banner tone="warn" title={text.unlocated(unlocated.length)}>
          {text.unlocatedHint(firstFew(unlocated.map(nameOf)))}
        </Banner>
      )}
      {unchecked && <Banner tone="warn">{text.unchecked}</Banner>}
    </>
  );
}
