import { ArrowDown, ArrowUp, ArrowUpDown, Check, Route } from "lucide-preact";
import { useMemo, useState } from "preact/hooks";
import { Banner, Button, Card, IconButton, Select } from "../ui";
import type { Figures } from "./figures";
import { RouteList } from "./RouteList";
import { RouteMap } from "./RouteMap";
import { DayLine, visitsOf } from "./RouteTimes";
import { routeText } from "./strings";

interface RouteProps {
  figures: Figures;
  /** An order that has been edited and is not planned yet. */
  edited: readonly string[] | undefined;
  onEdit: (order: string[] | undefined) => void;
  /** Plans for an order, or for the shortest round. Without it, the order is fixed. */
  onApply: ((order: readonly string[] | undefined) => void) | undefined;
  /** Why the order cannot be changed, if not because loading has begun. */
  whyFixed?: string | undefined;
}

export function RouteCard({ figures, edited, onEdit, onApply, whyFixed }: RouteProps) {
  const [selected, setSelected] = useState<string>();
  const planned = useMemo(() => figures.stops.filter((stop) => stop.number > 0), [figures]);
  const stops = useMemo(() => {
    const byID = new Map(planned.map((stop) => [stop.id, stop]));
    return edited?.flatMap((id) => byID.get(id) ?? []) ?? planned;
  }, [planned, edited]);
  const visits = useMemo(() => visitsOf(figures, !!edited), [figures, !!edited]);
  if (stops.length === 0) return null;

  const order = stops.map(({ id }) => id);
  const position = selected === undefined ? -1 : order.indexOf(selected);
  const unlocated = stops.filter(({ place }) => !place).length;
  const reorder = (next: string[]) => onEdit(next.every((id, index) => id === planned[index]?.id) ? undefined : next);
  const move = (id: string, to: number) => {
    if (to !== order.indexOf(id)) reorder(order.filter((other) => other !== id).toSpliced(Math.max(0, to), 0, id));
  };
  const moveSelected = (to: number) => selected !== undefined && move(selected, to);
  const editable = onApply !== undefined && stops.length > 1;

  const actions = editable && (
    <>
      <Button icon={ArrowUpDown} onClick={() => reorder(order.toReversed())}>
        {routeText.reverse}
      </Button>
      {figures.routeFixed && (unlocated === 0 || figures.hasDistances) && (
        <Button icon={Route} onClick={() => onApply(undefined)}>
          {routeText.shortest}
        </Button>
      )}
    </>
  );
  return (
    <Card title={routeText.title} actions={actions}>
      {!edited && <DayLine figures={figures} />}
      <p class="muted small">
        {editable ? routeText.editHint : onApply ? "" : (whyFixed ?? routeText.fixedHint)}{" "}
        {unlocated > 0 && routeText.unlocated(unlocated, stops.length)}
      </p>
      <div class="columns overview-pair">
        {unlocated < stops.length && (
          <RouteMap depot={figures.depot} stops={stops} selected={selected} onSelect={setSelected} />
        )}
        <div class="stack">
          <RouteList
            stops={stops}
            visits={visits}
            selected={selected}
            onSelect={setSelected}
            onMove={editable ? move : undefined}
          />
          {editable && (
            <div class="overview-movers">
              <IconButton
                variant="secondary"
                icon={ArrowUp}
                label={routeText.earlier}
                disabled={position < 1}
                onClick={() => moveSelected(position - 1)}
              />
              <IconButton
                variant="secondary"
                icon={ArrowDown}
                label={routeText.later}
                disabled={position < 0 || position === stops.length - 1}
                onClick={() => moveSelected(position + 1)}
              />
              <Select
                label={routeText.moveTo}
                hideLabel
                name="position"
                disabled={position < 0}
                options={
                  position < 0
                    ? [{ value: -1, label: routeText.tapAStop }]
                    : order.map((_, value) => ({ value, label: routeText.position(value + 1) }))
                }
                value={position}
                onChange={moveSelected}
              />
            </div>
          )}
        </div>
      </div>
      {edited && onApply && (
        <Banner
          tone="warn"
          title={routeText.changed}
          actions={
            <>
              <Button onClick={() => onEdit(undefined)}>{routeText.discard}</Button>
              <Button variant="primary" icon={Check} onClick={() => onApply(edited)}>
                {routeText.apply}
              </Button>
            </>
          }
        />
      )}
    </Card>
  );
}
