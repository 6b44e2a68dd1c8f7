import type { ComponentChildren } from "preact";
import type { Job } from "../core";
import {
  formatClock,
  formatDuration,
  formatNumber,
  formatTime,
  formatWeight,
  formatWindow,
  formatWindows,
} from "../i18n";
import { Contact, describePriority, packingText } from "../overview";
import { groupLeft, productName, productsIn } from "../products";
import { RoadBasis } from "../roads";
import { absencesOf, dropsOf, formatDistance, idsOf, unservedOf } from "./figures";
import type { Dispatch } from "./state";
import { dayText, text } from "./strings";
import { Legend, Timeline } from "./Timeline";
import { callAt, describeLateness, describeNoRest, describePart, describeWishes, joined, stopOf } from "./timing";
import { isTimed, type TripState } from "./trips";
import "./paper.css";

/** The labels that fit across a page. */
const axisLabels = 10;

const clock = (seconds: number | undefined) => (seconds === undefined ? "" : formatClock(seconds));

function Table({ heads, rows }: { heads: readonly string[]; rows: readonly (readonly ComponentChildren[])[] }) {
  // A column that no row fills is left out.
  const used = [...heads.keys()].filter((column) => rows.some((row) => row[column]));
  return (
    <table>
      <thead>
        <tr>
          {used.map((column) => (
            <th key={column}>{heads[column]}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, n) => (
          <tr key={n}>
            {used.map((column) => (
              <td key={column}>{row[column]}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The whole fleet on paper: a summary with the timeline, and then each trip's stops. It is seen only in print. */
export function Paper({ plan, name, trips }: { plan: Dispatch; name: string; trips: readonly TripState[] }) {
  const { job, created, result } = plan;
  const [timed, unserved, { columns }] = [trips.filter(isTimed), unservedOf(job, result?.unplaced ?? []), dayText];
  const summary = trips.map(
    ({ number, name: trip, route, parcels, times: { leave_s, back_s }, trip: shared, status }) => [
      `${number}. ${trip}`,
      formatNumber(route.length),
      formatNumber(parcels.length),
      shared.weight_kg > 0 ? formatWeight(shared.weight_kg) : "",
      shared.distance_m > 0 ? formatDistance(shared.distance_m) : "",
      clock(leave_s),
      clock(back_s),
      leave_s === undefined || back_s === undefined ? "" : formatDuration(back_s - leave_s),
      status === "open" ? "" : text.statuses[status],
    ],
  );
  // Goods with no stop go by their product, and not by a row for each carton.
  const loose = groupLeft(
    productsIn(job.parcels, job.units),
    unserved.flatMap(({ drop, reason }) => (drop.stop ? [] : drop.parcels.map((parcel) => ({ parcel, why: reason })))),
  ).map(({ product, why, pieces }) => {
    const drop = { label: "", stop: undefined, parcels: pieces };
    return { drop: { ...drop, label: product ? productName(product) : idsOf(drop) }, reason: why };
  });
  const staying = [
    ...[...unserved.filter(({ drop }) => drop.stop), ...loose].map(({ drop, reason }) => ({
      drop,
      why: joined([text.reasons[reason], describeWishes(stopOf(job, drop.stop))]),
    })),
    ...trips
      .flatMap(({ absent }) => absencesOf(job, absent))
      .map(({ drop, why }) => ({ drop, why: joined([dayText.absences[why], idsOf(drop)]) })),
  ];
  return (
    <div>
      <h1>{joined([name, created && formatTime(created)])}</h1>
      <Table
        heads={[
          columns.trip,
          columns.stops,
          columns.parcels,
          text.weight,
          text.distance,
          dayText.leave,
          dayText.back,
          dayText.hours,
          columns.status,
        ]}
        rows={summary}
      />
      <RoadBasis job={job} />
      {timed.length > 0 && (
        <>
          <Legend />
          <Timeline job={job} trips={timed} labels={axisLabels} />
        </>
      )}
      {staying.length > 0 && (
        <>
          <h2>{text.unplaced(staying.reduce((sum, { drop }) => sum + drop.parcels.length, 0))}</h2>
          <Table
            heads={[
              staying.some(({ drop }) => drop.stop) ? columns.stop : packingText.columns.product,
              columns.parcels,
              columns.why,
            ]}
            rows={staying.map(({ drop, why }) => [
              drop.label,
              formatNumber(drop.parcels.length),
              joined([why, describePart(drop, trips)]),
            ])}
          />
        </>
      )}
      {trips.map((trip) => (
        <TripSheet key={trip.name} job={job} trip={trip} />
      ))}
    </div>
  );
}

function TripSheet({ job, trip }: { job: Job; trip: TripState }) {
  const [{ columns }, { leave_s, back_s, rests_s }] = [dayText, trip.times];
  const drops = dropsOf(trip.parcels, job, trip.route);
  const rows = drops.slice(0, trip.route.length).map((drop, n) => {
    const [stop, call] = [stopOf(job, drop.stop), callAt(trip.times, drop.stop)];
    return [
      String(n + 1),
      clock(call?.start_s),
      formatWindows(stop?.windows_s),
      <>
        {joined([drop.label, stop?.address !== drop.label && stop?.address])} <strong>{describePriority(stop)}</strong>
      </>,
      (stop?.contact || stop?.phone) && <Contact stop={stop} label={drop.label} />,
      formatNumber(drop.parcels.length),
      joined([stop?.needs?.join(", "), stop?.note]),
    ];
  });
  return (
    <section>
      <h2>{`${trip.number}. ${trip.name}`}</h2>
      <p>
        {joined([
          text.cargo(trip.route.length, trip.parcels.length),
          leave_s !== undefined && dayText.leaves(clock(leave_s)),
          back_s !== undefined && dayText.backAt(clock(back_s)),
          rests_s?.length && `${dayText.legend.rest} ${rests_s.map(formatWindow).join(", ")}`,
          describeNoRest(trip),
          describeLateness(job, trip.times),
        ])}
      </p>
      {rows.length > 0 && (
        <Table
          heads={[
            "#",
            columns.time,
            dayText.legend.window,
            columns.stop,
            columns.contact,
            columns.parcels,
            columns.note,
          ]}
          rows={rows}
        />
      )}
    </section>
  );
}
