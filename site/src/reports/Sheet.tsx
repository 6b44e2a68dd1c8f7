import type { ComponentChildren, VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { Parcel } from "../core";
import { formatLengthNumber, formatNumber, formatWeight, units } from "../i18n";
import {
  Chip,
  type Figures,
  goodsLeft,
  InTurn,
  LeftBehindTable,
  packingText,
  type RouteStop,
  securedLegs,
  securingOn,
  stopSwatch,
  verdictText,
} from "../overview";
import { groupLeft, pieceName } from "../products";
import { usePages } from "../ui";
import { BatchStep } from "./BatchStep";
import { CaptionedElevation, Cover } from "./Cover";
import { Elevation } from "./pictures/Elevation";
import { StepPicture } from "./pictures/StepPicture";
import { Caveat, LegSecuring, securingParts } from "./Securing";
import { chunksOf } from "./slices";
import { type Step, servedStops, stepsOf } from "./steps";
import { text, unitText } from "./strings";
import { countAt, stopSpan, unitName, unitsAt } from "./units/cargo";
import { ContentsTable, contentsParts } from "./units/contents";
import { joined } from "./Visit";
import { whereabouts } from "./whereabouts";

const rowsPerPage = 10;
const stepsPerPage = 4;
const legsPerPage = 3;

/** The load sheet on screen, with its long parts cut into pages. */
export function Sheet({ figures }: { figures: Figures }) {
  const steps = usePages(
    useMemo(() => stepsOf(figures), [figures]),
    stepsPerPage,
  );
  const stops = usePages(
    useMemo(() => servedStops(figures), [figures]),
    rowsPerPage,
  );
  const legs = usePages(securedLegs(figures), legsPerPage);
  const packed = usePages([...figures.units.values()], rowsPerPage);
  const { leftBehind } = figures;
  const leftGroups = groupLeft(figures.products, leftBehind);
  return (
    <article class="reports-sheet">
      <Cover figures={figures} title={text.tabs.sheet} />
      <div class={viewsClass(figures)}>
        {views.map((from) => (
          <InTurn key={from}>
            <CaptionedElevation figures={figures} from={from} securing={securingOn(figures, undefined)} />
          </InTurn>
        ))}
      </div>
      <Signatures />
      {legs.rows.length > 0 && (
        <section>
          <div class="surface-head">
            <h3>{verdictText.securing}</h3>
            {legs.pager}
          </div>
          {legs.rows.map((after, row) => (
            <InTurn key={row}>
              <LegSecuring figures={figures} after={after} />
            </InTurn>
          ))}
          <Caveat figures={figures} />
        </section>
      )}
      {leftBehind.length > 0 && (
        <section>
          <h3>{text.leftBehind(goodsLeft(figures.units, leftBehind))}</h3>
          <LeftBehindTable rows={leftGroups.slice(0, rowsPerPage)} />
          {leftGroups.length > rowsPerPage && <p class="muted small">{text.restInPrint}</p>}
        </section>
      )}
      {hasStops(figures) && (
        <section>
          <div class="surface-head">
            <h3>{text.forTheDriver}</h3>
            {stops.pager}
          </div>
          <StopTable>
            {stops.rows.map((stop) => (
              <InTurn key={stop.id}>
                <StopRow figures={figures} stop={stop} />
              </InTurn>
            ))}
          </StopTable>
        </section>
      )}
      {packed.rows.length > 0 && (
        <section>
          <div class="surface-head">
            <h3>{unitText.contents}</h3>
            {packed.pager}
          </div>
          <ContentsTable figures={figures} units={packed.rows} />
        </section>
      )}
      <section>
        <StepsHead figures={figures} pager={steps.pager} />
        {steps.rows.map((step, row) => (
          <InTurn key={row}>
            <LoadingStep figures={figures} step={step} />
          </InTurn>
        ))}
      </section>
    </article>
  );
}

/** The whole sheet for the printer, in parts that are each quick to draw. */
export function sheetParts(figures: Figures): VNode[] {
  const { leftBehind } = figures;
  return [
    <Cover figures={figures} title={text.tabs.sheet} />,
    <div class={viewsClass(figures)}>
      {views.map((from) => (
        <CaptionedElevation figures={figures} from={from} securing={securingOn(figures, undefined)} />
      ))}
    </div>,
    <Signatures />,
    ...securingParts(figures),
    ...(leftBehind.length > 0 ? [<h3>{text.leftBehind(goodsLeft(figures.units, leftBehind))}</h3>] : []),
    ...chunksOf(groupLeft(figures.products, leftBehind), 10 * rowsPerPage).map((rows) => (
      <LeftBehindTable rows={rows} />
    )),
    ...(hasStops(figures) ? [<h3>{text.forTheDriver}</h3>] : []),
    ...chunksOf(hasStops(figures) ? servedStops(figures) : [], rowsPerPage).map((stops) => (
      <StopTable>
        {stops.map((stop) => (
          <StopRow figures={figures} stop={stop} />
        ))}
      </StopTable>
    )),
    ...contentsParts(figures, [...figures.units.keys()]),
    <StepsHead figures={figures} />,
    ...stepsOf(figures).map((step) => <LoadingStep figures={figures} step={step} />),
  ];
}

const hasStops = ({ plan }: Figures) => plan.route.length > 0;

const views = ["above", "left"] as const;
const viewsClass = ({ vehicle }: Figures) => (vehicle.length_mm < 3 * vehicle.width_mm ? "reports-views" : "stack");

export function Signatures() {
  return (
    <p class="reports-signatures small">
      {text.signatures.map((role) => (
        <span key={role}>{role}</span>
      ))}
    </p>
  );
}

function StopTable({ children }: { children: ComponentChildren }) {
  return (
    <table class="table reports-stops">
      <thead>
        <tr>
          <th>{text.stop}</th>
          <th class="number">{text.parcels}</th>
          <th>{text.where}</th>
          <th>{text.views.above}</th>
        </tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  );
}

function StopRow({ figures, stop }: { figures: Figures; stop: RouteStop }) {
  return (
    <tr>
      <th scope="row">
        <Chip {...stopSwatch(stop.number)} /> {stop.label}
      </th>
      <td class="number">{formatNumber(countAt(figures, stop))}</td>
      <td>{joined(unitsAt(figures, stop).map(unitName).join(", "), whereabouts(figures, stop.placements))}</td>
      <td>
        <Elevation figures={figures} from="above" only={stop.placements} />
      </td>
    </tr>
  );
}

function StepsHead({ figures: { batches, layout, parcels }, pager }: { figures: Figures; pager?: ComponentChildren }) {
  const inBatches = layout ? parcels.length : batches.reduce((sum, { from, to }) => sum + to - from, 0);
  return (
    <div class={inBatches > 0 ? "reports-batches-head" : "reports-steps-head"}>
      <div class="surface-head">
        <h3>{text.loadingOrder}</h3>
        {pager}
      </div>
      {layout && <p>{packingText.layoutHint}</p>}
      {!layout && inBatches > 0 && <p class="muted small">{packingText.blocksHint}</p>}
      {inBatches < parcels.length && <p class="muted small">{text.loadingOrderHint(units.value)}</p>}
    </div>
  );
}

function LoadingStep({ figures, step }: { figures: Figures; step: Step }) {
  const { from, to, batch } = step;
  if (batch) return <BatchStep figures={figures} batch={batch} pieces={step.pieces} />;
  const numbered = Array.from({ length: to - from }, (_, offset) => ({
    index: from + offset,
    number: from + offset + 1,
  }));
  return (
    <div class="reports-step">
      <StepPicture
        {...{ figures, numbered }}
        label={text.stepPicture(from + 1, to)}
        isAboard={(index) => index < from}
      />
      <StepTable figures={figures} step={step} />
    </div>
  );
}

function signsOf({ vertical, packaging, shape }: Parcel): string {
  if (packaging === "pallet" || packaging === "crate") return ` (${text.kinds[packaging]})`;
  if (shape === "cylinder") return ` (${text.kinds.cylinder})`;
  return (vertical === "h" ? " ↑↑" : "") + (packaging === "vinyl" ? " ≈" : "");
}

function StepTable({ figures, step }: { figures: Figures; step: Step }) {
  const lengths = (separator: string, ...mm: number[]) => mm.map(formatLengthNumber).join(separator);
  return (
    <table class="table reports-list">
      <thead>
        <tr>
          <th>{text.number}</th>
          <th>{text.parcel}</th>
          {hasStops(figures) && <th>{text.stop}</th>}
          <th>{text.asPlaced}</th>
          <th>{text.position}</th>
          <th class="number">{text.weight}</th>
        </tr>
      </thead>
      <tbody>
        {figures.plan.placements.slice(step.from, step.to).map((p, offset) => {
          const index = step.from + offset;
          const parcel = figures.parcels[index];
          const unit = figures.units.get(p.parcel);
          return (
            <tr key={p.parcel}>
              <th scope="row">
                {index < figures.loaded ? "☑" : "☐"}&nbsp;{index + 1}
              </th>
              <td class="reports-id">
                {unit
                  ? `${unitName(unit)} (${formatNumber(unit.goods.length)})`
                  : parcel
                    ? pieceName(parcel) + signsOf(parcel)
                    : p.parcel}
              </td>
              {hasStops(figures) && (
                <td>
                  {unit && unit.byStop.size > 1
                    ? stopSpan(figures, unit)
                    : stopSwatch(figures.stopNumbers[index] ?? 0).mark}
                </td>
              )}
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
