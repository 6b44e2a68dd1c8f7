import { Download, MapPin } from "lucide-preact";
import type { Job } from "../core";
import { formatClock, formatDuration, formatPercent, formatWeight } from "../i18n";
import { Chip, MoreRoom, RoadVerdict, stopSwatch } from "../overview";
import type { Products } from "../products";
import { attempt, Badge, Banner, Button, IconButton, ProgressBar, type Tone, usePages } from "../ui";
import { formatCost, formatDistance, isPriced } from "./figures";
import { dayText, text } from "./strings";
import { TripGoods, TripPicture } from "./TripLoad";
import { describeLateness, describeNoRest } from "./timing";
import { openTrip, type Status, sendTrip, type TripState } from "./trips";
import { describeUnits } from "./Units";
import { useAnswers } from "./useAnswers";

interface ListProps {
  job: Job;
  trips: readonly TripState[];
  products: Products;
  onList: (name: string) => void;
  onChange: () => void;
}

const tones: Record<Status, Tone> = {
  open: "neutral",
  changed: "info",
  loading: "info",
  finished: "good",
  sent: "warn",
  deleted: "danger",
};

export function TripList({ job, trips, products, onList, onChange }: ListProps) {
  const { rows, pager } = usePages(trips, 12);
  const answersOf = useAnswers(rows.map(({ trip }) => trip));
  return (
    <div class="stack">
      <ul class="fleet-trips">
        {rows.map((state) => {
          const { trip, name, number, status, run, times, route, parcels, pieces, absent } = state;
          const [lateness, noRest] = [describeLateness(job, times), describeNoRest(state)];
          const payload = trip.job.vehicle.payload_kg;
          const { judged, room } = answersOf(trip);
          // What was loaded may differ from what was shared out.
          const isOwnJob = status === "changed" || status === "loading" || status === "finished";
          return (
            <li key={name} class="card" data-trip={number}>
              <div class="fleet-trip-head">
                <Chip {...stopSwatch(number)} />
                <h2>{name}</h2>
                {status !== "open" && <Badge tone={tones[status]}>{text.statuses[status]}</Badge>}
              </div>
              {/* A run that has changed what it takes has its own picture. */}
              {status !== "changed" && absent.length === 0 && <TripPicture {...{ trip, name, products }} />}
              {trip.plan.route.length === 0 && <TripGoods {...{ state, products }} />}
              {times.leave_s !== undefined && times.back_s !== undefined && (
                <dl class="fleet-figures">
                  <Figure label={dayText.leave} value={formatClock(times.leave_s)} />
                  <Figure label={dayText.back} value={formatClock(times.back_s)} />
                  <Figure label={dayText.hours} value={formatDuration(times.back_s - times.leave_s)} />
                </dl>
              )}
              {lateness && <Banner tone="warn" title={lateness} />}
              {noRest && <Banner tone="warn">{noRest}</Banner>}
              {absent.length > 0 && <Banner tone="warn" title={dayText.goesWithout(name, absent.length)} />}
              {judged?.verdict.long_day_s && (
                <Banner tone="warn" title={dayText.longDay}>
                  {dayText.longDayHint}
                </Banner>
              )}
              <dl class="fleet-figures">
                <Figure label={text.fill} value={formatPercent(trip.fill)} share={trip.fill} />
                {trip.weight_kg > 0 && (
                  <Figure
                    label={text.weight}
                    value={formatWeight(trip.weight_kg)}
                    share={payload ? trip.weight_kg / payload : undefined}
                  />
                )}
                {trip.distance_m > 0 && <Figure label={text.distance} value={formatDistance(trip.distance_m)} />}
                {isPriced(job) && <Figure label={text.cost} value={formatCost(trip.cost)} />}
              </dl>
              {state.kinds.length > 0 && <p>{describeUnits([state])}</p>}
              <div class="fleet-verdict">
                {isOwnJob ? (
                  <p class="small">{text.verdictInJob}</p>
                ) : judged ? (
                  <RoadVerdict {...judged} vehicle={trip.job.vehicle} />
                ) : (
                  <p class="muted small">{text.judging}</p>
                )}
              </div>
              {room && status === "open" && <MoreRoom all={room} job={job} />}
              {run && status !== "open" && status !== "sent" && (
                <p class="muted small">{text.asPlanned(run.loaded, pieces)}</p>
              )}
              <div class="fleet-trip-actions">
                <Button icon={MapPin} onClick={() => onList(name)}>
                  {text.cargo(route.length, parcels.length)}
                </Button>
                <IconButton
                  variant="secondary"
                  icon={Download}
                  label={text.send(name)}
                  disabled={status === "deleted"}
                  onClick={() => attempt(() => sendTrip(name)).then(onChange)}
                />
                <Button variant="primary" disabled={status === "deleted"} onClick={() => attempt(() => openTrip(name))}>
                  {text.open}
                </Button>
              </div>
            </li>
          );
        })}
      </ul>
      {pager}
    </div>
  );
}

function Figure({ label, value, share }: { label: string; value: string; share?: number | undefined }) {
  return (
    <div>
      <dt class="muted small">{label}</dt>
      <dd>
        {value}
        {share !== undefined && <ProgressBar label={label} value={share} />}
      </dd>
    </div>
  );
}
