import { ZoomIn, ZoomOut } from "lucide-preact";
import { useMemo, useState } from "preact/hooks";
import { formatNumber, units } from "../i18n";
import { IconButton } from "../ui";
import { stopSwatch } from "./colors";
import type { RouteStop } from "./figures";
import { type Coordinates, flatten, type MapPoint } from "./projection";
import { roundDown } from "./rounding";
import { routeText } from "./routeStrings";

interface MapProps {
  depot: Coordinates | undefined;
  /** In delivery order. */
  stops: readonly RouteStop[];
  selected: string | undefined;
  onSelect: (id: string) => void;
}

const [width, height, margin] = [480, 440, 44];
const pinRadius = 15;
const deepestZoom = 32;
const kmPerMile = 1.609344;

/** The round as straight legs between its stops. It needs no map tiles, so it works offline. */
export function RouteMap({ depot, stops, selected, onSelect }: MapProps) {
  const [zoom, setZoom] = useState(1);
  const { flat, located } = useMemo(() => {
    const located = stops.flatMap(({ id, place }, index) => (place ? [{ id, place, number: index + 1 }] : []));
    return { located, flat: flatten([...located.map(({ place }) => place), ...(depot ? [depot] : [])]) };
  }, [depot, stops]);

  const scale = zoom * Math.min((width - 2 * margin) / flat.width, (height - 2 * margin) / flat.height);
  const focus = (zoom > 1 && flat.points[located.findIndex(({ id }) => id === selected)]) || { x: 0, y: 0 };
  const points = flat.points.map(({ x, y }) => ({
    x: width / 2 + (x - focus.x) * scale,
    y: height / 2 + (y - focus.y) * scale,
  }));
  const pins = located.map((stop, index) => ({ ...stop, x: 0, y: 0, ...points[index] }));
  const home = depot && points.at(-1);
  const numbered = uncrowded(pins.toSorted((a, b) => Number(b.id === selected) - Number(a.id === selected)));

  // A tap takes the nearest stop, however small its dot.
  function pick(event: MouseEvent & { currentTarget: SVGSVGElement }) {
    const tap = new DOMPoint(event.clientX, event.clientY).matrixTransform(
      event.currentTarget.getScreenCTM()?.inverse(),
    );
    const [nearest] = pins.toSorted((a, b) => apart(a, tap) - apart(b, tap));
    if (nearest) onSelect(nearest.id);
  }

  return (
    <div class="overview-map">
      {/* biome-ignore lint/a11y/useKeyWithClickEvents: the list beside the map selects the same stops by key */}
      <svg viewBox={`0 0 ${width} ${height}`} role="img" aria-label={routeText.map(pins.length)} onClick={pick}>
        {home && <path class="overview-leg overview-leg-back" d={through([...pins.slice(-1), home])} />}
        <path class="overview-leg" d={through(home ? [home, ...pins] : pins)} />
        {pins.map(({ id, x, y }) => (
          <circle key={id} class="overview-dot" cx={x} cy={y} r={4} />
        ))}
        {home && (
          <g class="overview-depot" transform={`translate(${home.x} ${home.y})`}>
            <path d="M-14 13V-4L0-15 14-4V13H5V2H-5V13Z" />
            <text y={31}>{routeText.depot}</text>
          </g>
        )}
        {numbered.toReversed().map(({ id, x, y, number }) => (
          <g key={id} class="overview-pin" transform={`translate(${x} ${y})`}>
            {id === selected && <circle class="overview-ring" r={pinRadius + 6} />}
            <circle r={pinRadius} fill={stopSwatch(number).color} />
            <text font-size={number < 100 ? 16 : 12}>{number}</text>
          </g>
        ))}
        <ScaleBar perKM={scale} />
      </svg>
      <div class="overview-zoom">
        <IconButton
          variant="secondary"
          icon={ZoomIn}
          label={routeText.zoomIn}
          disabled={zoom >= deepestZoom}
          onClick={() => setZoom(zoom * 2)}
        />
        <IconButton
          variant="secondary"
          icon={ZoomOut}
          label={routeText.zoomOut}
          disabled={zoom === 1}
          onClick={() => setZoom(zoom / 2)}
        />
      </div>
    </div>
  );
}

function ScaleBar({ perKM }: { perKM: number }) {
  const [perUnit, unit] = units.value === "cm" ? [perKM, "km"] : [perKM * kmPerMile, "mi"];
  const distance = roundDown(110 / perUnit);
  return (
    <g class="overview-scale" transform={`translate(14 ${height - 14})`}>
      <path d={`M0-6V0H${distance * perUnit}V-6`} />
      <text x={distance * perUnit + 8}>
        {formatNumber(distance, 3)} {unit} · {routeText.north} ↑
      </text>
    </g>
  );
}

function apart(a: MapPoint, b: MapPoint): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

function through(points: readonly MapPoint[]): string {
  return `M${points.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`;
}

/** The pins that get a number: each that does not crowd an earlier one. Zooming in brings out the rest. */
function uncrowded<T extends MapPoint>(pins: readonly T[]): T[] {
  const room = pinRadius * (pins.length > 30 ? 3.4 : 1.6);
  const kept: T[] = [];
  for (const pin of pins) {
    if (kept.every((other) => apart(pin, other) > room)) kept.push(pin);
  }
  return kept;
}
