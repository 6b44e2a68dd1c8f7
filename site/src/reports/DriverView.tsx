import { ChevronLeft, ChevronRight } from "lucide-preact";
import { useMemo, useState } from "preact/hooks";
import { formatSize, formatWeight } from "../i18n";
import { type Figures, type RouteStop, stopSwatch } from "../overview";
import { LoadView } from "../scene";
import { Badge, Banner, Card, IconButton, Select, usePages } from "../ui";
import { text } from "./strings";
import { whereabouts } from "./whereabouts";

/** The vehicle as the driver finds it at each stop, with that stop's parcels picked out. */
export function DriverView({ figures }: { figures: Figures }) {
  const stops = useMemo(() => figures.stops.filter((stop) => stop.placements.length > 0), [figures]);
  const [at, setAt] = useState(0);
  const stop = stops[at];
  if (!stop) return <Banner>{text.nothingLoaded}</Banner>;
  const options = stops.map(({ number, label, placements }, value) => ({
    value,
    label: `${number > 0 ? `${number}. ` : ""}${label} · ${text.parcelCount(placements.length)}`,
  }));
  return (
    <Card>
      <div class="reports-stepper">
        <IconButton
          variant="secondary"
          icon={ChevronLeft}
          label={text.previousStop}
          disabled={at === 0}
          onClick={() => setAt(at - 1)}
        />
        <Select label={text.stop} hideLabel name="stop" options={options} value={at} onChange={setAt} />
        <IconButton
          variant="secondary"
          icon={ChevronRight}
          label={text.nextStop}
          disabled={at === stops.length - 1}
          onClick={() => setAt(at + 1)}
        />
      </div>
      <AtStop figures={figures} stop={stop} />
    </Card>
  );
}

function AtStop({ figures, stop }: { figures: Figures; stop: RouteStop }) {
  const { vehicle, plan, stopNumbers } = figures;
  const scene = useMemo(() => {
    // Parcels with no stop stay on board to the end.
    const rank = (number: number | undefined) => number || Number.POSITIVE_INFINITY;
    const aboard = [...plan.placements.keys()].filter((index) => rank(stopNumbers[index]) >= rank(stop.number));
    const turnOf = new Map(stop.placements.toReversed().map((index, turn) => [index, String(turn + 1)]));
    return {
      placements: aboard.flatMap((index) => plan.placements[index] ?? []),
      highlight: new Set([...aboard.keys()].filter((shown) => turnOf.has(aboard[shown] ?? -1))),
      colorOf: () => stopSwatch(stop.number).color,
      labelOf: (shown: number) => turnOf.get(aboard[shown] ?? -1),
    };
  }, [plan, stopNumbers, stop]);
  const notAboard = figures.leftBehind.filter(({ parcel }) => (parcel.stop ?? "") === stop.id);
  return (
    <div class="reports-driver">
      <div class="stack">
        <div class="reports-scene">
          <LoadView label={text.stopPicture(stop.label)} vehicle={vehicle} scanned={figures.scanned} {...scene} />
        </div>
        <p>
          <strong>
            {whereabouts(
              stop.placements.flatMap((index) => plan.placements[index] ?? []),
              vehicle,
            )}
          </strong>
        </p>
        {notAboard.length > 0 && (
          <Banner tone="warn" title={text.leftBehind(notAboard.length)}>
            {notAboard
              .slice(0, 20)
              .map(({ parcel }) => parcel.id)
              .join(", ")}
            {notAboard.length > 20 && " …"}
          </Banner>
        )}
      </div>
      <Unloading key={stop.id} figures={figures} stop={stop} />
    </div>
  );
}

function Unloading({ figures, stop }: { figures: Figures; stop: RouteStop }) {
  const { rows, pager } = usePages([...stop.placements.toReversed().entries()], 20);
  return (
    <div>
      <h2>{text.unloadingOrder}</h2>
      <ol class="reports-unloading">
        {rows.map(([turn, index]) => {
          const [parcel, placement] = [figures.parcels[index], figures.plan.placements[index]];
          if (!parcel || !placement) return null;
          return (
            <li key={parcel.id}>
              <strong>{turn + 1}</strong>
              <p class="titled">
                <strong class="reports-id">
                  {parcel.id}{" "}
                  {figures.loaded > 0 && index >= figures.loaded && <Badge tone="warn">{text.notYetLoaded}</Badge>}
                </strong>
                <span class="small">{whereabouts([placement], figures.vehicle)}</span>
                <span class="muted small">
                  {[parcel.name, formatSize(parcel), parcel.weight_kg && formatWeight(parcel.weight_kg)]
                    .filter(Boolean)
                    .join(" · ")}
                </span>
              </p>
            </li>
          );
        })}
      </ol>
      {pager}
    </div>
  );
}
