import { Minus, Plus } from "lucide-preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Place } from "../../core/generated/postcode";
import type { Location } from "../../core/types";
import { formatNumber, units } from "../../i18n";
import { Button } from "../../ui";
import { placeText } from "../strings";
import type { Table } from "./table";

/** The middle of the map, and the metres in one pixel there. */
export interface View extends Location {
  scale: number;
}

export interface Mark extends Location {
  label: string;
  isDepot?: boolean;
}

const metresPerDegree = 111_195;
const [finestScale, coarsestScale] = [0.5, 40_000];
/** In pixels: a finger that moves less has tapped, and an arrow key moves as far. */
const slop = 8;
/** Landmarks are asked for once the map has been still this long. */
const settleMS = 150;

const clamp = (value: number, least: number, most: number) => Math.min(most, Math.max(least, value));
const wrapped = (lng: number) => ((((lng + 180) % 360) + 360) % 360) - 180;
const eastMetres = ({ lat }: Location) => metresPerDegree * Math.cos((clamp(lat, -85, 85) * Math.PI) / 180);

function pixelOf(view: View, { lat, lng }: Location) {
  return {
    x: (wrapped(lng - view.lng) * eastMetres(view)) / view.scale,
    y: ((view.lat - lat) * metresPerDegree) / view.scale,
  };
}

function positionAt(view: View, x: number, y: number): Location {
  return { lat: view.lat - (y * view.scale) / metresPerDegree, lng: view.lng + (x * view.scale) / eastMetres(view) };
}

function panned(view: View, x: number, y: number): View {
  const { lat, lng } = positionAt(view, x, y);
  return { ...view, lat: clamp(lat, -85, 85), lng: wrapped(lng) };
}

/** A view round a point, which shows most of the marks. With no point it is the whole earth. */
export function viewRound(middle: Location | undefined, marks: readonly Location[]): View {
  if (!middle) return { lat: 30, lng: 0, scale: coarsestScale };
  const view = { lat: middle.lat, lng: middle.lng, scale: 1 };
  const metres = marks.map((mark) => Math.hypot(...Object.values(pixelOf(view, mark)))).sort((a, b) => a - b);
  const [reach, reachPixels] = [metres[Math.floor(0.8 * metres.length)] || 5000, 170];
  return { ...view, scale: clamp(reach / reachPixels, 5, coarsestScale) };
}

interface MapProps {
  view: View;
  marks: readonly Mark[];
  table: Table | undefined;
  onMove: (change: (view: View) => View) => void;
  onZoom: (change: (view: View) => View) => void;
}

/** The map moves under a fixed cross, so that no finger hides the spot. */
export function PlaceMap({ view, marks, table, onMove, onZoom }: MapProps) {
  const svg = useRef<SVGSVGElement>(null);
  const [[right, bottom], setHalves] = useState<[number, number]>([300, 200]);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(
      ([seen]) => seen && setHalves([seen.contentRect.width / 2, seen.contentRect.height / 2]),
    );
    if (svg.current) observer.observe(svg.current);
    return () => observer.disconnect();
  }, []);

  const [landmarks, setLandmarks] = useState<Place[]>([]);
  useEffect(() => {
    if (!table) return setLandmarks([]);
    const corners = [positionAt(view, -right, bottom), positionAt(view, right, -bottom)] as const;
    const timer = setTimeout(
      () => table.session.landmarks(corners).then(setLandmarks, () => setLandmarks([])),
      settleMS,
    );
    return () => clearTimeout(timer);
  }, [view, table, right, bottom]);

  const zoom = (by: number) => onZoom((now) => ({ ...now, scale: clamp(now.scale * by, finestScale, coarsestScale) }));
  const fingers = useRef(new Map<number, PointerEvent>());
  const travel = useRef(0);
  const apart = (a: PointerEvent, b: PointerEvent) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);

  function press(event: PointerEvent) {
    travel.current = fingers.current.size > 0 ? slop : 0;
    fingers.current.set(event.pointerId, event);
    svg.current?.setPointerCapture(event.pointerId);
  }
  function drag(event: PointerEvent) {
    const before = fingers.current.get(event.pointerId);
    if (!before) return;
    const other = [...fingers.current.values()].find((finger) => finger !== before);
    fingers.current.set(event.pointerId, event);
    travel.current += apart(before, event);
    if (other) zoom((apart(before, other) || 1) / (apart(event, other) || 1));
    else onMove((now) => panned(now, before.clientX - event.clientX, before.clientY - event.clientY));
  }
  function release(event: PointerEvent) {
    const box = svg.current?.getBoundingClientRect();
    if (!fingers.current.delete(event.pointerId) || !box || travel.current >= slop || event.type === "pointercancel")
      return;
    onMove((now) => panned(now, event.clientX - box.left - right, event.clientY - box.top - bottom));
  }
  function step(event: KeyboardEvent) {
    const along = (less: string, more: string) => slop * (Number(event.key === more) - Number(event.key === less));
    if (!event.key.startsWith("Arrow")) return;
    event.preventDefault();
    onMove((now) => panned(now, along("ArrowLeft", "ArrowRight"), along("ArrowUp", "ArrowDown")));
  }

  const dots = [
    ...marks.map((mark) => ({ ...pixelOf(view, mark), label: mark.label, kind: mark.isDepot ? "depot" : "stop" })),
    ...landmarks.map((place) => ({ ...pixelOf(view, place), label: `${place.code} ${place.name}`, kind: "postcode" })),
  ].filter(({ x, y }) => Math.abs(x) < right && Math.abs(y) < bottom);
  return (
    <div class="place-map">
      <svg
        ref={svg}
        role="application"
        aria-label={placeText.map}
        tabindex={0}
        viewBox={`${-right} ${-bottom} ${2 * right} ${2 * bottom}`}
        onPointerDown={press}
        onPointerMove={drag}
        onPointerUp={release}
        onPointerCancel={release}
        onKeyDown={step}
        onWheel={(event) => {
          event.preventDefault();
          zoom(2 ** clamp(event.deltaY / 200, -1, 1));
        }}
      >
        {dots.map(({ x, y, kind }, at) => (
          <circle key={at} class={`place-${kind}`} cx={x} cy={y} r={kind === "depot" ? 9 : kind === "stop" ? 6 : 3} />
        ))}
        {readable(dots).map(({ x, y, label, kind }, at) => (
          <text key={at} class={`place-${kind}`} x={x + 11} y={y + 5}>
            {label.length > mostLetters ? `${label.slice(0, mostLetters - 1)}…` : label}
          </text>
        ))}
        <path class="place-cross" d="M-28 0h20m16 0h20M0-28v20m0 16v20" />
        <ScaleBar scale={view.scale} x={16 - right} y={bottom - 16} />
      </svg>
      <div class="place-zoom">
        <Button icon={Plus} aria-label={placeText.zoomIn} onClick={() => zoom(1 / 2)} />
        <Button icon={Minus} aria-label={placeText.zoomOut} onClick={() => zoom(2)} />
      </div>
    </div>
  );
}

const mostLetters = 18;

/** The dots whose labels cover no earlier one's. */
function readable<Dot extends { x: number; y: number }>(dots: Dot[]): Dot[] {
  const [width, height] = [8.5 * mostLetters, 20];
  const kept: Dot[] = [];
  for (const dot of dots) {
    if (kept.every(({ x, y }) => Math.abs(x - dot.x) > width || Math.abs(y - dot.y) > height)) kept.push(dot);
  }
  return kept;
}

function ScaleBar({ scale, x, y }: { scale: number; x: number; y: number }) {
  const mostMetres = 160 * scale;
  const [large, small] =
    units.value === "cm"
      ? [
          { metres: 1000, name: "km" },
          { metres: 1, name: "m" },
        ]
      : [
          { metres: 1609.344, name: "mi" },
          { metres: 0.3048, name: "ft" },
        ];
  const { metres, name } = mostMetres >= large.metres ? large : small;
  const power = 10 ** Math.floor(Math.log10(mostMetres / metres));
  const length = power * ([5, 2].find((times) => times * power * metres <= mostMetres) ?? 1);
  return (
    <g class="place-scale" transform={`translate(${x} ${y})`}>
      <path d={`M0-6v6h${(length * metres) / scale}v-6`} />
      <text x={6} y={-9}>{`${formatNumber(length)} ${name}`}</text>
    </g>
  );
}
