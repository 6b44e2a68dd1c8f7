import { useMemo } from "preact/hooks";
import type { Job } from "../core";
import { MapFrame, stopSwatch, through } from "../overview";
import { Card } from "../ui";
import { text } from "./strings";
import type { Chosen } from "./Timeline";
import type { TripState } from "./trips";

interface MapProps {
  job: Job;
  trips: readonly TripState[];
  chosen: Chosen | undefined;
  onSelect: (stop: string) => void;
}

/** Every trip's round in its own colour, with its number beside it. A tap picks a stop. */
export function FleetMap({ job, trips, chosen, onSelect }: MapProps) {
  const { stop: selected, trip: from } = chosen ?? {};
  const located = useMemo(
    () =>
      (job.stops ?? []).flatMap(({ id, lat, lng }) =>
        lat === undefined || lng === undefined ? [] : [{ id, place: { lat, lng } }],
      ),
    [job.stops],
  );
  return (
    <Card class="fleet-map">
      <MapFrame label={text.map(trips.length)} depot={job.depot} {...{ located, selected, onSelect }}>
        {(pins, home) => {
          const at = new Map(pins.map((pin) => [pin.id, pin]));
          const rounds = trips.map(({ route, number }) => ({
            ...stopSwatch(number),
            stops: route.flatMap((id) => at.get(id) ?? []),
          }));
          const served = new Set(trips.flatMap(({ route }) => route));
          const marked = selected === undefined ? undefined : at.get(selected);
          return (
            <>
              {pins
                .filter(({ id }) => !served.has(id))
                .map(({ id, x, y }) => (
                  <circle key={id} class="fleet-dot" cx={x} cy={y} r={3} />
                ))}
              {rounds.map(({ mark, color, stops }) => {
                const path = through(home ? [home, ...stops, home] : stops);
                return (
                  stops.length > 0 && (
                    <g key={mark} class="fleet-round" opacity={from && String(from.number) !== mark ? 0.45 : 1}>
                      <path d={path} class="fleet-edge" />
                      <path d={path} stroke={color} />
                      {stops.map(({ id, x, y }) => (
                        <circle key={id} cx={x} cy={y} r={pins.length > 300 ? 2.5 : 4.5} fill={color} />
                      ))}
                    </g>
                  )
                );
              })}
              {rounds.map(({ mark, color, stops }) => {
                const middle = stops[stops.length >> 1];
                return (
                  middle && (
                    <g key={mark} class="overview-pin" transform={`translate(${middle.x} ${middle.y - 20})`}>
                      <circle r={14} fill={color} />
                      <text font-size={mark.length < 3 ? 16 : 12}>{mark}</text>
                    </g>
                  )
                );
              })}
              {marked && <circle class="fleet-chosen" cx={marked.x} cy={marked.y} r={11} />}
            </>
          );
        }}
      </MapFrame>
    </Card>
  );
}
