import { formatSize, formatTime } from "../i18n";
import { type Figures, packingText } from "../overview";
import { floorOf, lengthOf, type Shipment } from "../products";
import { vehicleName } from "../setup";

/** What goes, and then what stays behind if anything does. Once loading is over, only what is confirmed goes. */
export function shipmentsOf(figures: Figures, seal: string | undefined): Shipment[] {
  const { name, vehicle, plan, parcels, units, finished, loaded, leftBehind } = figures;
  const going = finished ? loaded : parcels.length;
  const goodsOf = (pieces: typeof parcels) =>
    pieces.flatMap((piece) => units.get(piece.id)?.goods.map(({ parcel }) => parcel) ?? piece);
  const aboard = parcels.slice(0, going);
  const left = [
    ...goodsOf([...parcels.slice(going), ...leftBehind.map(({ parcel }) => parcel)]),
    ...[...units.values()].flatMap(({ missing }) => missing),
  ];
  return [
    {
      name,
      details: [
        `${vehicleName(vehicle)}, ${formatSize(vehicle)}`,
        ...(seal ? [packingText.seal(seal)] : []),
        formatTime(Date.now()),
      ],
      goods: goodsOf(aboard),
      grossKG: aboard.reduce((sum, { weight_kg = 0 }) => sum + weight_kg, 0),
      lengthMM: lengthOf(plan.placements.slice(0, going)),
      floors: floorOf(
        plan.placements.slice(0, going),
        figures.round.units?.map(({ unit }) => unit),
      ),
    },
    ...(left.length > 0 ? [{ name: packingText.staysBehind, details: [], goods: left }] : []),
  ];
}
