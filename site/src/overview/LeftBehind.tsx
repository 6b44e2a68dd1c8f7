import { Truck } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Parcel } from "../core";
import { formatNumber, formatSize } from "../i18n";
import { groupLeft, type LeftGroup, type Product, pieceName, productName, productsOfRun } from "../products";
import { findWaiver, type Session, type Waiver, waive } from "../run";
import { planNextTruck } from "../setup";
import { attempt, Banner, Button, usePages } from "../ui";
import { Chip } from "./Chip";
import type { Figures, LeftBehind } from "./figures";
import { goodsIn, goodsLeft } from "./packed";
import { formingText, productText, reasonText, text, verdictText } from "./strings";

const idsShown = 3;
const goingNowhere = new Set<LeftBehind["why"]>(["missing", "damaged", "cancelled", "handed"]);

interface Props {
  session: Session;
  all: readonly LeftBehind[];
  units: Figures["units"];
  moreVehicles: ComponentChildren;
}

/** What stays behind and why, with the ways to send it all the same. */
export function LeftBehindNotice({ session, all, units, moreVehicles }: Props) {
  const products = productsOfRun(session.job, session.state.value.pieces);
  const groups = useMemo(() => groupLeft(products, all), [products, all]);
  const { rows, pager } = usePages(groups, 8);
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

export function LeftBehindTable({ rows }: { rows: readonly LeftGroup<LeftBehind["why"]>[] }) {
  return (
    <table class="table overview-left-table">
      <thead>
        <tr>
          <th>{productText.product}</th>
          <th class="number">{productText.count}</th>
          <th>{text.why}</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ product, pieces, why }) => (
          <tr key={`${why} ${pieces[0]?.id}`}>
            <th scope="row">
              {product && <Chip color={product.color} mark={product.mark} />} {nameOf(pieces, product)}
              <span class="legend-left muted">{sizeOf(pieces)}</span>
            </th>
            <td class="number">{formatNumber(pieces.length)}</td>
            <td>{reasonText[why]}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function nameOf(pieces: readonly Parcel[], product: Product | undefined): string {
  if (pieces.length === 1 && pieces[0]) return pieceName(pieces[0]);
  if (product) return product.code ? `${productName(product)} (${product.code})` : productName(product);
  const ids = pieces.slice(0, idsShown).map(({ id }) => id);
  return productText.unnamed(ids.join(", "), pieces.length - ids.length);
}

function sizeOf([first, ...others]: readonly Parcel[]): string {
  if (!first?.length_mm) return "";
  const isAlike = ({ length_mm, width_mm, height_mm }: Parcel) =>
    length_mm === first.length_mm && width_mm === first.width_mm && height_mm === first.height_mm;
  return others.every(isAlike) ? formatSize(first) : productText.sizes;
}
