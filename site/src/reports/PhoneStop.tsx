// The driver's file moves by links within the page and ticks by checkboxes, so that it needs no script.
import { ChevronLeft, ChevronRight, List, Navigation, Phone } from "lucide-preact";
import { formatClock } from "../i18n";
import { Chip, describePriority, type Figures, securedAfter, stopSwatch } from "../overview";
import { callLinks, mapLinks } from "./links";
import type { Visit } from "./round";
import { driverText, text } from "./strings";
import { Late, VisitCard } from "./Visit";

export const listID = "stops";
const stopID = (at: number) => `stop-${at + 1}`;
const tickID = (at: number) => `done-${at + 1}`;

/** Stands in a stop's HTML where its steps go. A large stop has too many to draw at once. */
export const stepsMark = "<template></template>";

/** A stop fills the screen, with its buttons under the thumb. */
export function PhoneStop({ figures, visits, at }: { figures: Figures; visits: readonly Visit[]; at: number }) {
  const visit = visits[at];
  if (!visit) return null;
  const { stop } = visit;
  const steps = visit.legs.flatMap((after) => securedAfter(figures, after)).length;
  const more = stop.placements.length > 0 && (
    <details class="round-each">
      <summary>{driverText.eachParcel}</summary>
      <template />
    </details>
  );
  return (
    <article id={stopID(at)}>
      <VisitCard {...{ figures, visit, more }} links={<Links visit={visit} />} />
      <div class="round-bar">
        {/* The steps themselves may be out of sight when Next is tapped. */}
        {steps > 0 && (
          <strong class="round-due">
            {text.beforeDriving}: {driverText.securingSteps(steps)} ↓
          </strong>
        )}
        <a href={`#${listID}`} aria-label={driverText.allStops}>
          <List aria-hidden="true" />
        </a>
        <a href={at > 0 ? `#${stopID(at - 1)}` : "#top"} aria-label={text.previousStop}>
          <ChevronLeft aria-hidden="true" />
        </a>
        <label>
          <input type="checkbox" id={tickID(at)} /> {driverText.done}
        </label>
        <a class="round-main" href={`#${at + 1 < visits.length ? stopID(at + 1) : listID}`} aria-label={text.nextStop}>
          <ChevronRight aria-hidden="true" />
        </a>
      </div>
    </article>
  );
}

function Links({ visit: { details } }: { visit: Visit }) {
  const [maps, calls] = [mapLinks(details), callLinks(details.phone)];
  const away = { target: "_blank", rel: "noreferrer" };
  return (
    <>
      <div class="round-links">
        {maps && (
          <a class="round-main" href={maps.google} {...away}>
            <Navigation aria-hidden="true" /> {driverText.navigate}
          </a>
        )}
        {calls.map(({ label, href }) => (
          <a key={href} href={href}>
            <Phone aria-hidden="true" /> {calls.length > 1 ? label : driverText.call}
          </a>
        ))}
      </div>
      {details.by_postcode && !details.address && <p class="round-note">{driverText.rough}</p>}
      {maps && (
        <div class="round-other-maps small">
          <a href={maps.apple} {...away}>
            {driverText.appleMaps}
          </a>
          <a href={maps.android}>{driverText.otherApp}</a>
          {maps.byAddress && (
            <a href={maps.byAddress} {...away}>
              {driverText.byAddress}
            </a>
          )}
        </div>
      )}
    </>
  );
}

export function StopList({ visits }: { visits: readonly Visit[] }) {
  return (
    <nav aria-label={driverText.allStops}>
      <h2>{driverText.allStops}</h2>
      {visits.map((visit, at) => (
        <a key={visit.stop.id} href={`#${stopID(at)}`}>
          <Chip {...stopSwatch(visit.stop.number)} />
          {visit.call && <strong>{formatClock(visit.call.start_s)}</strong>}
          <span class="round-name">
            {visit.stop.label} <strong class="round-priority">{describePriority(visit.details)}</strong>{" "}
            <Late visit={visit} />
          </span>
        </a>
      ))}
    </nav>
  );
}

/** Shows each stop's tick in the list. */
export function tickStyle(visits: readonly Visit[]): string {
  const ticked = visits.map((_, at) => `body:has(#${tickID(at)}:checked) nav [href="#${stopID(at)}"]::after`);
  return ticked.length > 0 ? `${ticked.join(",")} { content: "✓"; }` : "";
}
