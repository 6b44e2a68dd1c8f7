import { formatSize, formatWeight } from "../i18n";
import { deliveryRank, type Figures, type RouteStop } from "../overview";
import { Badge, Banner } from "../ui";
import { type Numbered, StepPicture } from "./pictures/StepPicture";
import { takeOffText } from "./Securing";
import { text } from "./strings";
import { whereabouts } from "./whereabouts";

interface StopProps {
  figures: Figures;
  stop: RouteStop;
}

const mostNamed = 20;

/** Where a stop's parcels are, and which of them are not on board. */
export function StopNotes({ figures, stop }: StopProps) {
  const unloaded = figures.finished ? figures.parcels.slice(figures.loaded) : [];
  const absent = [...figures.leftBehind.map(({ parcel }) => parcel), ...unloaded].filter(
    (parcel) => (parcel.stop ?? "") === stop.id,
  );
  const stowed = stop.number < 0 ? [...figures.inWay.values()].flat() : [];
  const takeOff = takeOffText(figures, stop.id);
  return (
    <>
      {stop.placements.length > 0 && <p>{whereabouts(figures, stop.placements)}</p>}
      <NamedParcels title={text.stowed} ids={stowed} />
      {takeOff && <p>{takeOff}</p>}
      <NamedParcels title={text.inWay} ids={figures.inWay.get(stop.id) ?? []} />
      <NamedParcels title={text.leftBehind} ids={absent.map(({ id }) => id)} />
    </>
  );
}

function NamedParcels({ title, ids }: { title: (count: number) => string; ids: readonly string[] }) {
  if (ids.length === 0) return null;
  return (
    <Banner tone="warn" title={title(ids.length)}>
      {ids.slice(0, mostNamed).join(", ")}
      {ids.length > mostNamed && " …"}
    </Banner>
  );
}

/** A picture and a list of a few parcels of a stop. */
export function TakeOut({ figures, stop, rows }: StopProps & { rows: Numbered[] }) {
  const [first, last] = [rows[0], rows.at(-1)];
  if (!first || !last) return null;
  const rank = deliveryRank(stop.number);
  const isAboard = (index: number) => {
    if (figures.finished && index >= figures.loaded) return false;
    if (figures.stopNumbers[index] === stop.number && figures.leaves[index] === rank) return index < last.index;
    return (figures.leaves[index] ?? 0) > rank;
  };
  return (
    <div class="reports-take-out">
      <StepPicture
        {...{ figures, isAboard }}
        numbered={rows}
        label={text.unloadingPicture(first.number, last.number)}
      />
      <ParcelList figures={figures} rows={rows} />
    </div>
  );
}

export function ParcelList({ figures, rows }: { figures: Figures; rows: readonly Numbered[] }) {
  return (
    <ol class="reports-unloading">
      {rows.map(({ index, number }) => {
        const parcel = figures.parcels[index];
        if (!parcel) return null;
        const kind = (parcel.packaging === "pallet" || parcel.packaging === "crate") && text.kinds[parcel.packaging];
        return (
          <li key={parcel.id}>
            <strong>{number}</strong>
            <p class="titled">
              <strong class="reports-id">
                {parcel.id}{" "}
                {figures.loaded > 0 && index >= figures.loaded && <Badge tone="warn">{text.notYetLoaded}</Badge>}
              </strong>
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
