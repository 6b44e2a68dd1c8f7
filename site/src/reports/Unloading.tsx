import { formatSize, formatWeight } from "../i18n";
import { deliveryRank, type Figures, type RouteStop } from "../overview";
import { Badge, Banner } from "../ui";
import { type Numbered, StepPicture } from "./pictures/StepPicture";
import { takeOffText } from "./Securing";
import { text, unitText } from "./strings";
import { goodsFor, isTote, missingFrom } from "./units/cargo";
import { UnitsAtStop } from "./units/UnitsAtStop";
import { whereabouts } from "./whereabouts";

interface StopProps {
  figures: Figures;
  stop: RouteStop;
}

const mostNamed = 20;

/** Where a stop's parcels are, and which of them are not on board. */
export function StopNotes({ figures, stop }: StopProps) {
  const unloaded = figures.finished ? figures.parcels.slice(figures.loaded) : [];
  const absent = [...figures.leftBehind.map(({ parcel }) => parcel), ...unloaded].flatMap((parcel) => {
    const unit = figures.units.get(parcel.id);
    if (unit) return (unit.byStop.get(stop.id) ?? []).map(({ id }) => `${id} (${unit.id})`);
    return (parcel.stop ?? "") === stop.id ? [parcel.id] : [];
  });
  const stowed = stop.number < 0 ? [...figures.inWay.values()].flat() : [];
  const takeOff = takeOffText(figures, stop.id);
  return (
    <>
      <UnitsAtStop figures={figures} stop={stop} />
      {stop.placements.length > 0 && <p>{whereabouts(figures, stop.placements)}</p>}
      <NamedParcels title={text.stowed} ids={stowed} />
      {takeOff && <p>{takeOff}</p>}
      <NamedParcels title={text.inWay} ids={figures.inWay.get(stop.id) ?? []} />
      <NamedParcels title={text.leftBehind} ids={absent} />
      <NamedParcels title={unitText.missing} ids={missingFrom(figures.units.values(), stop)} />
    </>
  );
}

interface NamedProps {
  title: (count: number) => string;
  ids: readonly string[];
  /** Names every one, however many. */
  all?: boolean;
}

export function NamedParcels({ title, ids, all }: NamedProps) {
  if (ids.length === 0) return null;
  return (
    <Banner tone="warn" title={title(ids.length)}>
      {(all ? ids : ids.slice(0, mostNamed)).join(", ")}
      {!all && ids.length > mostNamed && " …"}
    </Banner>
  );
}

/** A picture and a list of a few parcels of a stop. */
export function TakeOut({ figures, stop, rows }: StopProps & { rows: Numbered[] }) {
  const [first, last] = [rows[0], rows.at(-1)];
  if (!first || !last) return null;
  const rank = deliveryRank(stop.number);
  const here = new Set(stop.placements);
  const isAboard = (index: number) => {
    if (figures.finished && index >= figures.loaded) return false;
    if (here.has(index)) return index < last.index || (index > first.index && figures.leaves[index] !== rank);
    return (figures.leaves[index] ?? 0) > rank;
  };
  return (
    <div class="reports-take-out">
      <StepPicture
        {...{ figures, isAboard }}
        numbered={rows}
        label={text.unloadingPicture(first.number, last.number)}
      />
      <ParcelList {...{ figures, stop, rows }} />
    </div>
  );
}

export function ParcelList({ figures, stop, rows }: StopProps & { rows: readonly Numbered[] }) {
  return (
    <ol class="reports-unloading">
      {rows.map(({ index, number }) => {
        const parcel = figures.parcels[index];
        if (!parcel) return null;
        const unit = figures.units.get(parcel.id);
        const kind = unit
          ? unitText.kinds[unit.carrier.kind]
          : (parcel.packaging === "pallet" || parcel.packaging === "crate") && text.kinds[parcel.packaging];
        const taken = unit && isTote(unit) && stop.number > 0 && goodsFor(unit, stop).map(({ id }) => id);
        return (
          <li key={parcel.id}>
            <strong>{number}</strong>
            <p class="titled">
              <strong class="reports-id">
                {parcel.id}{" "}
                {figures.loaded > 0 && index >= figures.loaded && <Badge tone="warn">{text.notYetLoaded}</Badge>}
              </strong>
              {taken && (
                <span class="reports-id">
                  {unitText.open(parcel.id, taken.length)} {taken.join(", ")}
                </span>
              )}
              <span class="small">{whereabouts(figures, [index])}</span>
              <span class="muted small">
                {[parcel.name, kind, formatSize(parcel), parcel.weight_kg && formatWeight(parcel.weight_kg)]
                  .filter(Boolean)
                  .join(" · ")}
              </span>
            </p>
          </li>
        );
      })}
    </ol>
  );
}
