import { Truck } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import { formatSize } from "../i18n";
import { findWaiver, type Session, type Waiver, waive } from "../run";
import { planNextTruck } from "../setup";
import { attempt, Banner, Button, usePages } from "../ui";
import type { Figures, LeftBehind } from "./figures";
import { goodsIn, goodsLeft } from "./packed";
import { formingText, reasonText, text, verdictText } from "./strings";

const goingNowhere = new Set<LeftBehind["why"]>(["missing", "damaged", "cancelled", "handed"]);

interface Props {
  session: Session;
  all: readonly LeftBehind[];
  units: Figures["units"];
  moreVehicles: ComponentChildren;
}

/** What stays behind and why, with the ways to send it all the same. */
export function LeftBehindNotice({ session, all, units, moreVehicles }: Props) {
  const { rows, pager } = usePages(all, 5);
  const waiver = useWaiver(session);
  if (all.length === 0) return null;
  const packed = all.map(({ parcel }) => parcel.id).filter((id) => units.has(id));
  const actions = all.some(({ parcel, why }) => parcel.length_mm > 0 && !goingNowhere.has(why)) && (
    <>
      {moreVehicles}
      <Button icon={Truck} onClick={() => attempt(() => planNextTruck(session))}>
        {text.nextTruck}
      </Button>
    </>
  );
  return (
    <section class="card overview-left">
      <Banner tone="warn" title={text.leftBehind(goodsLeft(units, all))} actions={actions}>
        {packed.length > 0 && formingText.holds(goodsIn(units, packed), packed.length)}
      </Banner>
      {waiver && (
        <Banner
          title={verdictText.waiver(waiver.drop.map((rule) => verdictText.rules[rule]).join(" + "), waiver.more)}
          actions={<Button onClick={() => attempt(() => waive(session, waiver))}>{verdictText.waive}</Button>}
        >
          {waiver.drop.map((rule) => verdictText.costs[rule]).join(" ")}
        </Banner>
      )}
      <LeftBehindTable rows={rows} />
      {pager}
    </section>
  );
}

/** The rule that alone keeps cargo off, once the search has had its try. */
function useWaiver(session: Session): Waiver | undefined {
  const state = session.state.value;
  const settled = !session.planning.value.running && state.unplaced.length > 0 && state.status !== "finished";
  const [waiver, setWaiver] = useState<Waiver>();
  useEffect(() => {
    const abort = new AbortController();
    if (settled) {
      findWaiver(session, abort.signal).then(
        (found) => abort.signal.aborted || setWaiver(found),
        (error) => abort.signal.aborted || reportError(error),
      );
    }
    return () => {
      abort.abort();
      setWaiver(undefined);
    };
  }, [session, state, settled]);
  return waiver;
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
            <td>{parcel.length_mm > 0 ? formatSize(parcel) : "–"}</td>
            <td>{reasonText[why]}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
