import { GripVertical } from "lucide-preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { formatNumber } from "../i18n";
import { Chip } from "./Chip";
import { stopSwatch } from "./colors";
import type { RouteStop } from "./figures";
import { type Visit, VisitLine } from "./RouteTimes";
import { routeText } from "./strings";

interface ListProps {
  stops: readonly RouteStop[];
  visits: ReadonlyMap<string, Visit>;
  selected: string | undefined;
  onSelect: (id: string) => void;
  /** Without it, the order is fixed. */
  onMove: ((id: string, to: number) => void) | undefined;
}

/** The stops in delivery order. A row is dragged by its grip; anywhere else a finger scrolls. */
export function RouteList({ stops, visits, selected, onSelect, onMove }: ListProps) {
  const list = useRef<HTMLOListElement>(null);
  const dragged = useRef<string | undefined>(undefined);
  const position = stops.findIndex(({ id }) => id === selected);

  // Scrolls the list alone: scrollIntoView would move the page from under the finger as well.
  useLayoutEffect(() => {
    const [box, row] = [list.current, list.current?.children[position]];
    if (!box || !(row instanceof HTMLElement)) return;
    const lowest = row.offsetTop + row.offsetHeight - box.clientHeight;
    box.scrollTop = Math.min(row.offsetTop, Math.max(lowest, box.scrollTop));
  }, [position]);

  function grab(event: PointerEvent, id: string) {
    // The list holds the pointer, since a row loses it when it moves in the document.
    list.current?.setPointerCapture(event.pointerId);
    dragged.current = id;
    onSelect(id);
  }

  function drag({ clientY }: PointerEvent) {
    const box = list.current;
    const rowHeight = box?.firstElementChild?.getBoundingClientRect().height;
    if (dragged.current === undefined || !box || !rowHeight) return;
    onMove?.(dragged.current, Math.floor((clientY - box.getBoundingClientRect().top + box.scrollTop) / rowHeight));
  }

  const visitLine = (id: string) => {
    const visit = visits.get(id);
    return visit && <VisitLine {...visit} />;
  };
  const drop = () => {
    dragged.current = undefined;
  };
  return (
    <ol
      ref={list}
      class="overview-route"
      aria-label={routeText.order}
      onPointerMove={drag}
      onPointerUp={drop}
      onPointerCancel={drop}
    >
      {stops.map(({ id, label, placements, cancelled }, index) => (
        <li key={id}>
          <button type="button" class="overview-line" aria-pressed={id === selected} onClick={() => onSelect(id)}>
            <Chip {...stopSwatch(cancelled ? -1 : index + 1)} />
            <span class="overview-line-label">
              {label}
              {visitLine(id)}
            </span>
            <span class="muted small">{cancelled ? routeText.cancelled : formatNumber(placements.length)}</span>
          </button>
          {onMove && (
            <span class="overview-grip" onPointerDown={(event) => grab(event, id)}>
              <GripVertical aria-hidden="true" />
            </span>
          )}
        </li>
      ))}
    </ol>
  );
}
