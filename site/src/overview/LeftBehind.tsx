import { Truck } from "lucide-preact";
import { formatSize } from "../i18n";
import { Banner, Button, usePages } from "../ui";
import type { LeftBehind } from "./figures";
import { reasonText, text } from "./strings";

export function LeftBehindNotice({ all, onNextTruck }: { all: readonly LeftBehind[]; onNextTruck: () => void }) {
  const { rows, pager } = usePages(all, 5);
  if (all.length === 0) return null;
  const canTravel = all.some(({ why }) => why !== "missing" && why !== "damaged");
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
      />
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
