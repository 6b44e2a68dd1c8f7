import { formatSize, formatTime } from "../i18n";
import { CancelledStops, type Figures, outOf, Verdict, WeightWarnings } from "../overview";
import { vehicleName } from "../setup";
import { NotSecured } from "./NotSecured";
import { Elevation } from "./pictures/Elevation";
import { text, unitText } from "./strings";
import { NamedParcels } from "./Unloading";
import { describeCargo, missingFrom } from "./units/cargo";

/** What heads each document: the job, the vehicle and the verdict. */
export function Cover({ figures, title }: { figures: Figures; title: string }) {
  return (
    <>
      <header class="reports-cover">
        <h2>{figures.name}</h2>
        <p class="muted small">
          Stowline · {title} · {formatTime(Date.now())}
        </p>
      </header>
      <LoadFacts figures={figures} />
      <NotSecured vehicle={figures.vehicle} steps={figures.notSecured} />
      <NamedParcels title={unitText.missing} ids={missingFrom(figures.units.values())} />
      <CancelledStops figures={figures} />
      <Verdict figures={figures} />
      <WeightWarnings figures={figures} />
    </>
  );
}

export function LoadFacts({ figures: { vehicle, plan, weights, loaded, units } }: { figures: Figures }) {
  const ids = plan.placements.map(({ parcel }) => parcel);
  const facts = [
    [text.vehicle, `${vehicleName(vehicle)}, ${formatSize(vehicle)}`],
    [units.size > 0 ? unitText.pieces : text.parcels, text.parcelsAndLoaded(ids.length, loaded)],
    ...(units.size > 0 ? [[unitText.goods, describeCargo(units, ids)]] : []),
    [text.weight, outOf(weights.total_kg, vehicle.payload_kg)],
  ];
  return <Facts facts={facts} />;
}

/** Pairs of a name and its value. */
export function Facts({ facts }: { facts: readonly string[][] }) {
  return (
    <dl class="reports-facts">
      {facts.map(([name, value]) => (
        <div key={name}>
          <dt class="muted small">{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** An elevation that says which end is which. */
export function CaptionedElevation(props: Parameters<typeof Elevation>[0]) {
  return (
    <figure>
      <Elevation {...props} />
      <figcaption class="reports-caption muted small">
        <span>{text.cab}</span>
        <strong>{text.views[props.from]}</strong>
        <span>{text.door}</span>
      </figcaption>
    </figure>
  );
}
