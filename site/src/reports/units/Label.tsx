import type { VNode } from "preact";
import { formatLength, formatNumber, formatWeight } from "../../i18n";
import type { Figures, Packed, RouteStop } from "../../overview";
import { vehicleName } from "../../setup";
import { chunksOf } from "../slices";
import { text, unitText } from "../strings";
import { joined } from "../Visit";
import type { Barcodes, Marks } from "./barcodes";
import { handlingOf, stopSpan, stopsOfUnit } from "./cargo";

export type Codes = ReadonlyMap<string, Barcodes>;
export type LabelPaper = keyof typeof unitText.papers;

/** Draws each of those codes. */
export async function codesOf(codes: Iterable<string>): Promise<Codes> {
  const { barcodesOf } = await import("./barcodes");
  const drawn = new Map<string, Barcodes>();
  for (const code of codes) drawn.set(code, await barcodesOf(code));
  return drawn;
}

const labelsOnASheet = 4;

/** A part for each page. */
export function labelParts(figures: Figures, units: readonly Packed[], codes: Codes, paper: LabelPaper): VNode[] {
  return chunksOf(units, paper === "sheet" ? labelsOnASheet : 1).map((some) => (
    <div class={`unit-labels unit-labels-${paper}`}>
      {some.map((unit) => (
        <Label {...{ figures, unit, codes }} />
      ))}
    </div>
  ));
}

// The quiet zones, in modules, that the symbols' standards ask for.
const quiet = { square: 4, bars: 10 };
// How many letters of an id fit beside the QR code at full size, whose height is in mm.
const [roomyLetters, idMM] = [3, 22];
const mostStopLines = 6;

export function Label({ figures, unit, codes }: { figures: Figures; unit: Packed; codes: Codes }) {
  const [piece, drawn] = [figures.pieces.get(unit.id), codes.get(unit.code)];
  if (!piece || !drawn) return null;
  const handling = handlingOf(piece);
  return (
    <div class="unit-label">
      <p class="unit-label-line">{joined(figures.name, vehicleName(figures.vehicle))}</p>
      <div class="unit-label-head">
        <div>
          <strong style={{ fontSize: `${Math.max(5, idMM * Math.min(1, roomyLetters / unit.id.length))}mm` }}>
            {unit.id}
          </strong>
          <p class="unit-label-line">{unit.carrier.name || unitText.kinds[unit.carrier.kind]}</p>
        </div>
        <Barcode marks={drawn.square} quiet={quiet.square} label={unit.code} />
      </div>
      <Destination figures={figures} unit={unit} />
      <p class="unit-label-facts">
        <span>
          {text.parcels} <strong>{formatNumber(unit.goods.length)}</strong>
        </span>
        <span>
          {unitText.gross}{" "}
          <strong>
            {unit.goods.every(({ parcel }) => parcel.weight_kg) ? "" : "≥ "}
            {formatWeight(piece.weight_kg ?? 0)}
          </strong>
        </span>
        <span>
          {unitText.height} <strong>{formatLength(piece.height_mm)}</strong>
        </span>
      </p>
      {handling && (
        <p class={`unit-label-handling ${piece.fragile || !piece.max_load_kg ? "unit-ban" : ""}`}>{handling}</p>
      )}
      {drawn.bars && <Barcode marks={drawn.bars} quiet={quiet.bars} label={unit.code} />}
      <p class="unit-label-code">{unit.code}</p>
    </div>
  );
}

function Destination({ figures, unit }: { figures: Figures; unit: Packed }) {
  const stops = stopsOfUnit(figures, unit);
  const [first, span] = [stops[0], stopSpan(figures, unit)];
  // Whoever signs counts every piece, so ready-made pallets and loose parcels are numbered too, after the units.
  const share = ({ id }: RouteStop) => {
    const units = [...figures.units.values()].filter(({ byStop }) => byStop.has(id));
    const others = figures.parcels.filter((piece) => (piece.stop ?? "") === id && !figures.units.has(piece.id));
    const count = units.length + others.length;
    return { text: unitText.oneOf(units.indexOf(unit) + 1, count), several: count > 1 };
  };
  const address = ({ id, label }: RouteStop) => {
    const listed = [...figures.round.stops, ...figures.round.skipped].find((stop) => stop.id === id);
    return listed?.address === label ? undefined : listed?.address;
  };
  if (!first) return <div class="unit-label-to" />;
  if (stops.length === 1)
    return (
      <div class="unit-label-to">
        <p class="unit-label-stop">
          <span>{span && `${text.stop} ${span}`}</span> <span>{share(first).text}</span>
        </p>
        <p class="unit-label-name">{first.label}</p>
        <p class="unit-label-address">{address(first)}</p>
      </div>
    );
  const shown = stops.length > mostStopLines ? [...stops.slice(0, mostStopLines - 2), undefined, stops.at(-1)] : stops;
  return (
    <div class="unit-label-to">
      <p class="unit-label-stop">{unitText.stops(span)}</p>
      {shown.map((stop) =>
        stop ? (
          <p key={stop.id} class="unit-label-line">
            <strong>{stop.number || ""}</strong>{" "}
            {joined(share(stop).several && share(stop).text, stop.label, address(stop))}
          </p>
        ) : (
          <p key="">…</p>
        ),
      )}
    </div>
  );
}

function Barcode({ marks: { path, width, height }, quiet, label }: { marks: Marks; quiet: number; label: string }) {
  const above = height > 1 ? quiet : 0;
  return (
    <svg
      role="img"
      aria-label={label}
      viewBox={`${-quiet} ${-above} ${width + 2 * quiet} ${height + 2 * above}`}
      preserveAspectRatio="none"
      shape-rendering="crispEdges"
    >
      <path d={path} fill="#000" />
    </svg>
  );
}
