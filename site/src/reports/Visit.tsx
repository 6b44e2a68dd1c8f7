// One stop for the driver. The phone and the paper lay the same parts out differently.
import type { ComponentChildren } from "preact";
import { formatClock, formatDuration, formatWindow, formatWindows } from "../i18n";
import { Chip, Contact, describePriority, type Figures, stopSwatch } from "../overview";
import { CaptionedElevation } from "./Cover";
import type { Visit } from "./round";
import { LegSecuring } from "./Securing";
import { unloadingOrder } from "./steps";
import { driverText, text, unitText } from "./strings";
import { StopNotes } from "./Unloading";
import { cargoAt } from "./units/cargo";

// A shorter wait is not worth a line.
const notableWaitS = 5 * 60;

export const joined = (...facts: (string | false | undefined)[]) => facts.filter(Boolean).join(" · ");

interface VisitProps {
  figures: Figures;
  visit: Visit;
  /** What only a phone has: links after the address, and more about the parcels. */
  links?: ComponentChildren;
  more?: ComponentChildren;
}

export function VisitCard({ figures, visit, links, more }: VisitProps) {
  const { stop, call } = visit;
  const ids = unloadingOrder(stop).flatMap(({ index }) => figures.parcels[index]?.id ?? []);
  const loose = ids.filter((id) => stop.number <= 0 || !figures.units.has(id));
  const unconfirmed = figures.loaded > 0 && stop.placements.some((index) => index >= figures.loaded);
  return (
    <div class="round-visit">
      <Rests rests={visit.rests} />
      <div class="round-when">
        <Chip {...stopSwatch(stop.number)} />
        {call && <strong>{formatClock(call.start_s)}</strong>}
        <Late visit={visit} />
      </div>
      <div class="round-who">
        <h3>{stop.label}</h3>
        <VisitFacts visit={visit} />
        {links}
      </div>
      <div class="round-cargo">
        {ids.length > 0 && (
          <p>
            <strong>{joined(cargoAt(figures, stop), unconfirmed && text.notYetLoaded)}</strong>{" "}
            <span class="round-ids">
              {loose.length > 0 && loose.length < ids.length && `${unitText.loose} `}
              {loose.join(", ")}
            </span>
          </p>
        )}
        <StopNotes figures={figures} stop={stop} />
      </div>
      {ids.length > 0 && <CaptionedElevation figures={figures} from="above" only={stop.placements} />}
      <VisitSecuring figures={figures} visit={visit} />
      {more}
    </div>
  );
}

export function VisitSecuring({ figures, visit }: VisitProps) {
  return (
    <>
      {visit.legs.map((after) => (
        <LegSecuring key={after?.id} figures={figures} after={after} title={text.beforeDriving} />
      ))}
    </>
  );
}

export function Late({ visit: { call } }: { visit: Visit }) {
  return call?.late_s ? <strong class="round-late">{driverText.late(formatDuration(call.late_s))}</strong> : null;
}

/** When the stop takes goods, where it is, whom to ask for, and what to know. */
export function VisitFacts({ visit: { stop, details, call } }: { visit: Visit }) {
  const { address, contact, phone, note, needs, windows_s, service_s } = details;
  const hours = joined(
    !!windows_s?.length && driverText.window(formatWindows(windows_s)),
    call && call.start_s - call.arrive_s >= notableWaitS && driverText.arrive(formatClock(call.arrive_s)),
    !!service_s && driverText.service(formatDuration(service_s)),
  );
  const isReachable = phone || (contact && contact !== stop.label);
  // A list with no ids names its stops by their addresses.
  const reference = stop.number > 0 && stop.label !== stop.id && !address?.includes(stop.id) && stop.id;
  const priority = describePriority(details);
  return (
    <>
      {priority && (
        <p class="round-priority">
          <strong>{priority}</strong>
        </p>
      )}
      {address && address !== stop.label && <p class="round-address">{address}</p>}
      {hours && <p>{hours}</p>}
      {(isReachable || reference) && (
        <p class="muted">
          <Contact stop={details} label={stop.label} />
          {isReachable && reference ? " · " : ""}
          {reference}
        </p>
      )}
      {!!needs?.length && <p class="round-needs">{driverText.needs(needs.join(", "))}</p>}
      {note && <p class="round-note">{note}</p>}
    </>
  );
}

export function Rests({ rests }: Pick<Visit, "rests">) {
  return (
    <>
      {rests.map((rest) => (
        <p key={rest[0]} class="round-rest">
          {driverText.rest(formatWindow(rest))}
        </p>
      ))}
    </>
  );
}
