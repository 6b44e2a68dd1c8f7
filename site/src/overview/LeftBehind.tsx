import { Truck } from "lucide-preact";
import type { Job } from "../core";
import { formatLength, formatSize } from "../i18n";
import { Banner, Button, usePages } from "../ui";
import type { LeftBehind } from "./figures";
import { reasonText, text } from "./strings";

interface NoticeProps {
  all: readonly LeftBehind[];
  job: Job;
  onNextTruck: () => void;
}

export function LeftBehindNotice({ all, job, onNextTruck }: NoticeProps) {
  const { rows, pager } = usePages(all, 5);
  if (all.length === 0) return null;
  const canTravel = all.some(({ why }) => why !== "missing" && why !== "damaged");
  const reachMM = job.rules.max_reach_mm || Number.POSITIVE_INFINITY;
  const reachMayMatter = reachMM < job.vehicle.length_mm && all.some(({ why }) => why === "no_space");
  return (
    <section class="card overview-left">
      <Banner
        tone="warn"
        title={text.leftBehind(all.length)}
        actions={
          canTravel && (
            <Button icon={Truck} onClick={onNextTruck}>
              {text.nextTruck}
            </Button>
          )
        }
      >
        {reachMayMatter && text.withinReach(formatLength(reachMM))}
      </Banner>
      <LeftBehindTable rows={rows} />
      {pager}
    </section>
  );
}

export function LeftBehindTable({ rows }: { rows: readonly LeftBehind[] }) {
  return (
    <table class="table overview-left-table">
      <thead>
        <tr>
          <th>{text.parcel}</th>
          <th>{text.size}</th>
          <th>{text.why}</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ parcel, why }) => (
          <tr key={parcel.id}>
            <th scope="row">{parcel.id}</th>
            <td>{formatSize(parcel)}</td>
            <td>{reasonText[why]}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
