import { useMemo } from "preact/hooks";
import { formatLengthNumber, formatNumber, formatPercent, formatSize, formatTime, formatWeight, units } from "../i18n";
import { Chip, type Figures, LeftBehindTable, stopSwatch, WeightWarnings } from "../overview";
import { vehicleName } from "../setup";
import { usePages } from "../ui";
import { Elevation } from "./Elevation";
import { StepPicture } from "./StepPicture";
import { type Step, stepsOf } from "./steps";
import { text } from "./strings";
import { whereabouts } from "./whereabouts";

/** The load sheet. On screen its long parts are cut into pages; `whole` lays all of it out for the printer. */
export function Sheet({ figures, whole }: { figures: Figures; whole: boolean }) {
  const steps = useMemo(() => stepsOf(figures.parcels), [figures]);
  const stops = useMemo(() => figures.stops.filter((stop) => stop.placements.length > 0), [figures]);
  const stepPages = usePages(steps, 4);
  const stopPages = usePages(stops, 10);
  const { vehicle, plan, leftBehind } = figures;
  return (
    <article class="reports-sheet">
      <Cover figures={figures} />
      {leftBehind.length > 0 && (
        <section>
          <h3>{text.leftBehind(leftBehind.length)}</h3>
          <LeftBehindTable rows={whole ? leftBehind : leftBehind.slice(0, 10)} />
          {!whole && leftBehind.length > 10 && <p class="muted small">{text.restInPrint}</p>}
        </section>
      )}
      <section>
        <div class="surface-head">
          <h3>{text.forTheDriver}</h3>
          {stopPages.pager}
        </div>
        <table class="table reports-stops">
          <thead>
            <tr>
              <th>{text.stop}</th>
              <th class="number">{text.parcels}</th>
              <th>{text.where}</th>
              <th>{text.views.above}</th>
            </tr>
          </thead>
          <tbody>
            {(whole ? stops : stopPages.rows).map((stop) => (
              <tr key={stop.id}>
                <th scope="row">
                  <Chip {...stopSwatch(stop.number)} /> {stop.label}
                </th>
                <td class="number">{formatNumber(stop.placements.length)}</td>
                <td>
                  {whereabouts(
                    stop.placements.flatMap((index) => plan.placements[index] ?? []),
                    vehicle,
                  )}
                </td>
                <td>
                  <Elevation figures={figures} from="above" only={stop.placements} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      <section class="reports-steps">
        <div class="surface-head">
          <h3>{text.loadingOrder}</h3>
          {stepPages.pager}
        </div>
        <p class="muted small">{text.loadingOrderHint(units.value)}</p>
        {(whole ? steps : stepPages.rows).map((step) => (
          <div key={step.from} class="reports-step">
            <StepPicture figures={figures} step={step} />
            <StepTable figures={figures} step={step} />
          </div>
        ))}
      </section>
    </article>
  );
}

function Cover({ figures }: { figures: Figures }) {
  const { vehicle, plan, weights } = figures;
  const payload = vehicle.payload_kg ? ` / ${formatWeight(vehicle.payload_kg)}` : "";
  const facts = [
    [text.vehicle, `${vehicleName(vehicle)}, ${formatSize(vehicle)}`],
    [text.parcels, text.parcelsAndLoaded(plan.placements.length, figures.loaded)],
    [text.weight, formatWeight(weights.total_kg) + payload],
    [text.filled, formatPercent(plan.metrics.vu)],
    ...weights.axles.map((axle, index) => [
      text.axles[index],
      formatWeight(axle.total_kg) + (axle.max_kg ? ` / ${formatWeight(axle.max_kg)}` : ""),
    ]),
  ];
  return (
    <>
      <header class="reports-cover">
        <h2>{figures.name}</h2>
        <p class="muted small">
          Stowline · {text.tabs.sheet} · {formatTime(Date.now())}
        </p>
      </header>
      <dl class="reports-facts">
        {facts.map(([name, value]) => (
          <div key={name}>
            <dt class="muted small">{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <WeightWarnings figures={figures} />
      <div class={vehicle.length_mm < 3 * vehicle.width_mm ? "reports-views" : "stack"}>
        {(["above", "left"] as const).map((from) => (
          <figure key={from}>
            <Elevation figures={figures} from={from} />
            <figcaption class="reports-caption muted small">
              <span>{text.cab}</span>
              <strong>{text.views[from]}</strong>
              <span>{text.door}</span>
            </figcaption>
          </figure>
        ))}
      </div>
      <p class="reports-signatures small">
        {text.signatures.map((role) => (
          <span key={role}>{role}</span>
        ))}
      </p>
    </>
  );
}

function StepTable({ figures, step }: { figures: Figures; step: Step }) {
  const lengths = (separator: string, ...mm: number[]) => mm.map(formatLengthNumber).join(separator);
  return (
    <table class="table reports-list">
      <thead>
        <tr>
          <th>{text.number}</th>
          <th>{text.parcel}</th>
          <th>{text.stop}</th>
          <th>{text.asPlaced}</th>
          <th>{text.position}</th>
          <th class="number">{text.weight}</th>
        </tr>
      </thead>
      <tbody>
        {figures.plan.placements.slice(step.from, step.to).map((p, offset) => {
          const index = step.from + offset;
          const parcel = figures.parcels[index];
          return (
            <tr key={p.parcel}>
              <th scope="row">
                {index < figures.loaded ? "☑" : "☐"}&nbsp;{index + 1}
              </th>
              <td class="reports-id">
                {p.parcel}
                {parcel?.vertical === "h" && " ↑↑"}
                {parcel?.packaging === "vinyl" && " ≈"}
              </td>
              <td>{stopSwatch(figures.stopNumbers[index] ?? 0).mark}</td>
              <td>{lengths("×", p.length_mm, p.width_mm, p.height_mm)}</td>
              <td>{lengths(" / ", p.x_mm, p.y_mm, p.z_mm)}</td>
              <td class="number">{parcel?.weight_kg ? formatWeight(parcel.weight_kg) : "?"}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
