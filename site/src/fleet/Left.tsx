// What is on no trip: what never had one, and what a truck has left behind.
import { ArrowRightLeft, Truck } from "lucide-preact";
import { useMemo, useState } from "preact/hooks";
import type { Job } from "../core";
import type { Reason, Unplaced } from "../core/generated/fleet";
import { Banner, Button, Card, usePages } from "../ui";
import { absencesOf, type Drop, describeDrop, dropsOf, idsOf, namesOf, unservedOf } from "./figures";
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
  trips: readonly TripState[];
  onMove: (drop: Drop) => void;
}

export function UnplacedCard({ job, unplaced, trips, onMove }: UnplacedProps) {
  const all = useMemo(() => unservedOf(job, unplaced), [job, unplaced]);
  const { rows, pager } = usePages(all, 3);
  if (all.length === 0) return null;
  return (
    <Card class="fleet-unplaced">
      <Banner tone="warn" title={text.unplaced(unplaced.length)} />
      <ul class="fleet-rows">
        {rows.map(({ drop, reason }) => (
          <li key={drop.parcels[0]?.id}>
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
              <Button icon={ArrowRightLeft} aria-label={text.moveNamed(drop.label)} onClick={() => onMove(drop)}>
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
