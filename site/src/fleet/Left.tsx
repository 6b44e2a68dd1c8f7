// What is on no trip: what never had one, and what a truck has left behind.
import { ArrowRightLeft, Truck } from "lucide-preact";
import { useMemo, useState } from "preact/hooks";
import type { Job } from "../core";
import type { Reason, Unplaced } from "../core/generated/fleet";
import { Chip } from "../overview";
import { type Product, type Products, productName } from "../products";
import { Banner, Button, Card, usePages } from "../ui";
import { absencesOf, type Drop, describeDrop, dropsOf, idsOf, namesOf, type Unserved, unservedOf } from "./figures";
import { dayText, text } from "./strings";
import { TakerDialog } from "./TakerDialog";
import { describePart, describeWishes, joined, stopOf } from "./timing";
import { canTake, type Leftover, type TripState } from "./trips";

/** The reasons that another choice of trips may cure, and those that lie in single parcels of a stop. */
const movable: readonly Reason[] = ["no_space", "no_time", "max_stops", "payload", "too_far"];
const ofParcels: readonly Reason[] = ["too_large", "payload", "consignment"];

/** A cancelled round could otherwise fill the screen. The printout and the spreadsheet have them all. */
const mostAbsences = 4;

interface UnplacedProps {
  job: Job;
  unplaced: readonly Unplaced[];
  products: Products;
  trips: readonly TripState[];
  onMove: (drop: Drop) => void;
}

/** A row of what stays behind. Of a product's pieces, `drop` has them all and `moved` the one that Move offers. */
type Row = Unserved & { product?: Product; moved: Drop };

/** Joins the pieces that have no stop by product and reason. */
function byProduct(all: readonly Unserved[], products: Products): Row[] {
  const rows = new Map<unknown, Row>();
  for (const { drop, reason } of all) {
    const piece = drop.stop ? undefined : drop.parcels[0];
    if (!piece) {
      rows.set(drop, { drop, reason, moved: drop });
      continue;
    }
    const product = products.of(piece);
    const key = `${product.mark} ${reason}`;
    const label = product.name || piece.id;
    const row = rows.get(key) ?? { drop: { ...drop, label, parcels: [] }, reason, product, moved: drop };
    if (row.drop.parcels.push(piece) > 1) row.drop.label = productName(product);
    rows.set(key, row);
  }
  return [...rows.values()];
}

export function UnplacedCard({ job, unplaced, products, trips, onMove }: UnplacedProps) {
  const all = useMemo(() => byProduct(unservedOf(job, unplaced), products), [job, unplaced, products]);
  const { rows, pager } = usePages(all, all.some(({ product }) => product) ? 6 : 3);
  if (all.length === 0) return null;
  return (
    <Card class="fleet-unplaced">
      <Banner tone="warn" title={text.unplaced(unplaced.length)} />
      <ul class="fleet-rows">
        {rows.map(({ drop, reason, product, moved }) => (
          <li key={drop.parcels[0]?.id}>
            {product && <Chip color={product.color} mark={product.mark} />}
            <p>
              <strong>{drop.label}</strong>
              <span class="small">{joined([text.reasons[reason], describeWishes(stopOf(job, drop.stop))])}</span>
              <span class="muted small">
                {joined([
                  describeDrop(drop),
                  drop.stop && ofParcels.includes(reason) && idsOf(drop),
                  describePart(drop, trips),
                ])}
              </span>
            </p>
            {movable.includes(reason) && (
              <Button icon={ArrowRightLeft} aria-label={text.moveNamed(moved.label)} onClick={() => onMove(moved)}>
                {text.move}
              </Button>
            )}
          </li>
        ))}
      </ul>
      {pager}
    </Card>
  );
}

/** What each trip has lost at the dock. What it only leaves behind is offered to the others instead. */
export function Absences({ job, trips }: { job: Job; trips: readonly TripState[] }) {
  return (
    <>
      {trips.map(({ name, absent, status }) => {
        const lost = absent.filter(({ why }) => why !== "left_behind" || status === "sent");
        const all = absencesOf(job, lost);
        return (
          lost.length > 0 && (
            <Banner key={name} tone="warn" title={dayText.goesWithout(name, lost.length)}>
              {all.slice(0, mostAbsences).map(({ drop, why }) => (
                <p key={drop.parcels[0]?.id}>{joined([dayText.absences[why], drop.label, drop.stop && idsOf(drop)])}</p>
              ))}
              {all.length > mostAbsences && "…"}
            </Banner>
          )
        );
      })}
    </>
  );
}

interface OffersProps {
  job: Job;
  all: readonly Leftover[];
  trips: readonly TripState[];
  onChange: () => void;
}

/** Offers what each truck leaves behind to those that are not finished. */
export function LeftoverOffers({ job, all, trips, onChange }: OffersProps) {
  const [offered, setOffered] = useState<Leftover>();
  const takers = ({ from }: Leftover) => trips.filter((one) => canTake(one) && one.name !== from.name);
  return (
    <>
      {all.map((left) => {
        const action = takers(left).length > 0 && (
          <Button variant="primary" icon={Truck} onClick={() => setOffered(left)}>
            {text.offer}
          </Button>
        );
        const names = dropsOf(left.goods, job).map(({ label }) => label);
        return (
          <Banner
            key={left.from.name}
            tone="warn"
            title={text.leaves(left.from.name, left.parcels.length)}
            actions={action}
          >
            {namesOf(names)} {!action && <p>{text.noTaker}</p>}
          </Banner>
        );
      })}
      {offered && (
        <TakerDialog
          {...{ job, onChange }}
          left={offered}
          takers={takers(offered)}
          onClose={() => setOffered(undefined)}
        />
      )}
    </>
  );
}
