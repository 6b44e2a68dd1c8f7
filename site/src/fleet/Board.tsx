import { ArrowRightLeft, ChevronLeft, ChevronRight } from "lucide-preact";
import { useState } from "preact/hooks";
import type { Job } from "../core";
import { Chip, stopSwatch } from "../overview";
import { Button, IconButton } from "../ui";
import { FleetMap } from "./FleetMap";
import { type Drop, dropsOf } from "./figures";
import { StopFacts } from "./StopFacts";
import { dayText, text } from "./strings";
import { type Chosen, TimelineCard } from "./Timeline";
import { isTimed, type TripState } from "./trips";

interface BoardProps {
  job: Job;
  trips: readonly TripState[];
  onMove: (drop: Drop) => void;
}

/** The map beside the timeline. A stop that is chosen on either is marked on both, and described below them. */
export function Board({ job, trips, onMove }: BoardProps) {
  const [wanted, setWanted] = useState<{ stop: string; trip?: string }>();
  // The choice follows a stop that is moved, or that a search gives to another trip.
  const serving = trips.filter(({ route }) => wanted && route.includes(wanted.stop));
  const trip = serving.find(({ name }) => name === wanted?.trip) ?? serving[0];
  const chosen = trip && wanted && { trip, stop: wanted.stop };
  const choose = (one: Chosen) => setWanted({ stop: one.stop, trip: one.trip.name });
  const [mapped, timed] = [job.stops?.some(({ lat }) => lat !== undefined), trips.filter(isTimed)];
  if (trips.length === 0 || (!mapped && timed.length === 0)) return null;
  return (
    <div class="fleet-board">
      {mapped && <FleetMap {...{ job, trips, chosen }} onSelect={(stop) => setWanted({ stop })} />}
      <div class="fleet-day">
        {timed.length > 0 && <TimelineCard {...{ job, chosen }} trips={timed} onChoose={choose} />}
        <div class="fleet-picked card" role="status">
          {chosen ? (
            <ChosenStop {...{ job, chosen, onMove }} onChoose={choose} />
          ) : (
            <p class="muted small">{text.tapAStop}</p>
          )}
        </div>
      </div>
    </div>
  );
}

type ChosenProps = Omit<BoardProps, "trips"> & { chosen: Chosen; onChoose: (chosen: Chosen) => void };

function ChosenStop({ job, chosen: { trip, stop }, onChoose, onMove }: ChosenProps) {
  const at = trip.route.indexOf(stop);
  const drop = dropsOf(trip.parcels, job, trip.route)[at];
  const stepTo = (other: string | undefined) => ({
    disabled: !other,
    onClick: () => other && onChoose({ trip, stop: other }),
  });
  if (!drop) return null;
  return (
    <>
      <Chip {...stopSwatch(trip.number)} />
      <StopFacts {...{ job, drop, trip }} />
      <IconButton variant="secondary" icon={ChevronLeft} label={dayText.previousStop} {...stepTo(trip.route[at - 1])} />
      <IconButton variant="secondary" icon={ChevronRight} label={dayText.nextStop} {...stepTo(trip.route[at + 1])} />
      <Button icon={ArrowRightLeft} disabled={trip.status !== "open"} onClick={() => onMove(drop)}>
        {text.move}
      </Button>
    </>
  );
}
