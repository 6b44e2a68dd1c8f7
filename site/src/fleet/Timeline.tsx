import { ZoomIn, ZoomOut } from "lucide-preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Call, Job, Window } from "../core";
import { formatClock, formatWindow } from "../i18n";
import { Chip, stopSwatch } from "../overview";
import { Card, IconButton } from "../ui";
import { extentOf, lanesOf, nearestCall, ticksOf } from "./day";
import { dayText } from "./strings";
import { callAt, describeCall, stopOf } from "./timing";
import type { TripState } from "./trips";
import "./timeline.css";

/** One stop of one trip. */
export interface Chosen {
  trip: TripState;
  stop: string;
}

interface TimelineProps {
  job: Job;
  /** Those that have times. */
  trips: readonly TripState[];
  chosen?: Chosen | undefined;
  onChoose?: (chosen: Chosen) => void;
}

const deepestZoom = 16;
/** The room for "06:00 +1". */
const labelPX = 64;
/** The column of names, as in the style sheet. */
const namesPX = 156;
/** The stops that are drawn one by one: the chosen one, and as many before and after it as leave room for the trips. */
const stairs = 5;
const windowLanes = 3;
const parts = ["driving", "service", "waiting", "rest", "window", "shift"] as const;

// A row is 100 high and as wide as the day in seconds, and is stretched to its place on the screen.
const boxes = (spans: readonly Window[], top: number, bottom: number) =>
  spans.map(([from, to]) => `M${from} ${top}H${to}V${bottom}H${from}Z`).join("");
const uprights = (times: readonly number[], top = 0, bottom = 100) =>
  times.map((at) => `M${at} ${top}V${bottom}`).join("");
const frame = ([from, to]: Window) => ({ viewBox: `${from} 0 ${to - from} 100`, preserveAspectRatio: "none" });
const isInstant = ({ start_s, leave_s }: Call) => leave_s - start_s < 60;
const shiftOf = ({ trip }: TripState) => trip.job.shift_s;
const extentOfTrips = (trips: readonly TripState[]) =>
  extentOf(trips.map((state) => ({ times: state.times, shift: shiftOf(state) })));

/** The timeline on screen, which zooms, and scrolls to the chosen stop. */
export function TimelineCard(props: TimelineProps) {
  const { trips, chosen } = props;
  const [zoom, setZoom] = useState(1);
  const [width, setWidth] = useState(0);
  const scroller = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const watcher = new ResizeObserver(() => setWidth(scroller.current?.clientWidth ?? 0));
    if (scroller.current) watcher.observe(scroller.current);
    return () => watcher.disconnect();
  }, []);
  useEffect(() => {
    const [box, mark] = [scroller.current, scroller.current?.querySelector(".timeline-row .timeline-chosen")];
    if (!box || !mark) return;
    const [outer, inner] = [box.getBoundingClientRect(), mark.getBoundingClientRect()];
    // The axis, the numbers and the chosen trip's windows cover the edges. Only the timeline scrolls, never the page.
    const [x, y] = [(inner.left - outer.left) / outer.width, (inner.top - outer.top) / outer.height];
    if (x * outer.width < namesPX || x > 0.9) box.scrollLeft += (x - 0.5) * outer.width;
    if (y < 0.08 || y > 0.55) box.scrollTop += (y - 0.3) * outer.height;
  }, [chosen?.trip.name, chosen?.stop, zoom]);
  return (
    <Card class="timeline-card">
      <div class="timeline-head">
        <Legend />
        <IconButton
          variant="secondary"
          icon={ZoomOut}
          label={dayText.zoomOut}
          disabled={zoom === 1}
          onClick={() => setZoom(zoom / 2)}
        />
        <IconButton
          variant="secondary"
          icon={ZoomIn}
          label={dayText.zoomIn}
          disabled={zoom >= deepestZoom}
          onClick={() => setZoom(zoom * 2)}
        />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by key */}
      <section ref={scroller} class="timeline-scroller" tabIndex={0} aria-label={dayText.timeline(trips.length)}>
        <div style={{ width: `${zoom * 100}%` }}>
          <Timeline {...props} labels={Math.max(3, (width * zoom - namesPX) / labelPX)} />
        </div>
      </section>
    </Card>
  );
}

export function Legend() {
  return (
    <ul class="timeline-legend small">
      {parts.map((part) => (
        <li key={part}>
          <svg viewBox="0 0 20 20" aria-hidden="true">
            <path class={`timeline-${part}`} d={boxes([[0, 20]], ...legendHeights[part])} />
          </svg>
          {dayText.legend[part]}
        </li>
      ))}
    </ul>
  );
}

const legendHeights: Record<(typeof parts)[number], [number, number]> = {
  driving: [8, 12],
  service: [1, 19],
  waiting: [5, 15],
  rest: [3, 17],
  window: [14, 18],
  shift: [0, 20],
};

/** Every trip against one axis, which has room for so many labels. */
export function Timeline({ job, trips, chosen, onChoose, labels }: TimelineProps & { labels: number }) {
  const extent = extentOfTrips(trips);
  const [from, to] = extent;
  const ticks = ticksOf(extent, labels);
  const detailed = chosen?.trip.times.schedule ? chosen : undefined;
  return (
    <div class="timeline" data-rows={trips.length > 16 ? "many" : trips.length > 5 ? "some" : "few"}>
      <div class="timeline-axis small" aria-hidden="true">
        <span />
        <div>
          {ticks.map((at) => (
            <span key={at} style={{ left: `${((at - from) / (to - from)) * 100}%` }}>
              {formatClock(at)}
            </span>
          ))}
        </div>
      </div>
      {trips.map((trip) => (
        <div key={trip.name} class="timeline-row" data-chosen={trip === chosen?.trip}>
          <span>
            <Chip {...stopSwatch(trip.number)} />
            <span class="small">{trip.trip.vehicle}</span>
          </span>
          <TripBar {...{ job, trip, extent, ticks, onChoose }} stop={trip === chosen?.trip ? chosen.stop : undefined} />
        </div>
      ))}
      {detailed && <Stairs {...{ job, extent, ticks, onChoose }} {...detailed} />}
    </div>
  );
}

interface BarProps extends Pick<TimelineProps, "job"> {
  trip: TripState;
  stop: string | undefined;
  extent: Window;
  ticks: readonly number[];
  onChoose: TimelineProps["onChoose"] | undefined;
}

/** A tap takes the stop that is nearest in time, however thin its mark. */
function choosing({ trip, extent: [from, to], onChoose }: BarProps) {
  return (event: MouseEvent & { currentTarget: SVGSVGElement }) => {
    const { left, width } = event.currentTarget.getBoundingClientRect();
    const call = nearestCall(trip.times.schedule ?? [], from + ((event.clientX - left) / width) * (to - from));
    if (call) onChoose?.({ trip, stop: call.stop });
  };
}

function TripBar(props: BarProps) {
  const { job, trip, stop, extent, ticks } = props;
  const { leave_s = 0, back_s = 0, schedule = [], rests_s = [] } = trip.times;
  const [shift, call] = [shiftOf(trip), callAt(trip.times, stop)];
  const windows = schedule.flatMap((one) => stopOf(job, one.stop)?.windows_s ?? []);
  const served = (calls: readonly Call[]) =>
    boxes(
      calls.map((one) => [one.start_s, one.leave_s]),
      12,
      68,
    );
  const waits = schedule.filter((one) => one.start_s > one.arrive_s).map((one): Window => [one.arrive_s, one.start_s]);
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: each trip's list gives the same times by key
    <svg
      {...frame(extent)}
      role="img"
      aria-label={`${trip.name}: ${formatWindow([leave_s, back_s])}`}
      onClick={choosing(props)}
    >
      {shift && <path class="timeline-shift" d={boxes([shift], 4, 96)} />}
      <path class="timeline-grid" d={uprights(ticks)} />
      <path class="timeline-driving" d={boxes([[leave_s, back_s]], 35, 45)} />
      <path class="timeline-ends" d={uprights([leave_s, back_s], 22, 58)} />
      <path class="timeline-waiting" d={boxes(waits, 25, 55)} />
      <path class="timeline-rest" d={boxes(rests_s, 19, 61)} />
      <path class="timeline-service" d={served(schedule)} />
      <path class="timeline-instant" d={served(schedule.filter(isInstant))} />
      <path class="timeline-late" d={served(schedule.filter(({ late_s }) => late_s))} />
      <path
        class="timeline-window"
        d={lanesOf(windows, windowLanes)
          .map((lane, n) => boxes(lane, 73 + 8 * n, 78 + 8 * n))
          .join("")}
      />
      {call && <path class="timeline-chosen" d={boxes([[call.arrive_s, call.leave_s]], 5, 75)} />}
    </svg>
  );
}

/** The chosen stop and its neighbours, a row each, which shows where in its window each is served. */
function Stairs({ job, trip, stop, extent, ticks, onChoose }: BarProps) {
  const { schedule = [] } = trip.times;
  const at = schedule.findIndex((call) => call.stop === stop);
  const first = Math.max(0, Math.min(at - (stairs >> 1), schedule.length - stairs));
  return (
    <section class="timeline-stairs">
      {schedule.slice(first, first + stairs).map((call, n) => {
        const { name, windows_s = [] } = stopOf(job, call.stop) ?? {};
        const [label, service] = [
          `${first + n + 1}. ${name || call.stop}`,
          boxes([[call.start_s, call.leave_s]], 12, 88),
        ];
        return (
          // biome-ignore lint/a11y: the arrows below choose the same stops by key
          <div key={call.stop} data-chosen={call.stop === stop} onClick={() => onChoose?.({ trip, stop: call.stop })}>
            <span>
              <span class="small">{label}</span>
            </span>
            <svg {...frame(extent)} role="img" aria-label={`${label}: ${describeCall(call)}`}>
              <path class="timeline-grid" d={uprights(ticks)} />
              <path class="timeline-window" d={boxes(windows_s, 25, 75)} />
              {call.start_s > call.arrive_s && (
                <path class="timeline-waiting" d={boxes([[call.arrive_s, call.start_s]], 25, 75)} />
              )}
              <path class={call.late_s ? "timeline-late" : "timeline-service timeline-instant"} d={service} />
            </svg>
          </div>
        );
      })}
    </section>
  );
}
