import { formatSize, formatTime } from "../i18n";
import { packingText } from "../overview";
import { floorOf, lengthOf, type Shipment } from "../products";
import { vehicleName } from "../setup";
import { piecesOf, weightOf } from "./figures";
import { goodsOf } from "./goods";
import type { Dispatch } from "./state";
import type { TripState } from "./trips";

/** Each trip's goods as its run has them, and then what stays behind. */
export function shipmentsOf({ job, result }: Dispatch, trips: readonly TripState[]): Shipment[] {
  const pieces = piecesOf(job);
  const left = [
    ...goodsOf(
      (result?.unplaced ?? []).flatMap(({ parcel }) => pieces.get(parcel) ?? []),
      job.units,
    ),
    ...trips.flatMap(({ absent }) => absent.map(({ parcel }) => parcel)),
  ];
  const going = trips.filter(({ status }) => status !== "deleted");
  return [
    ...going.map(({ name, parcels, trip }) => {
      const tareKG = trip.weight_kg - weightOf({ parcels: goodsOf(trip.job.parcels, trip.job.units) });
      return {
        name,
        details: [`${vehicleName(trip.job.vehicle)}, ${formatSize(trip.job.vehicle)}`, formatTime(Date.now())],
        goods: parcels,
        grossKG: weightOf({ parcels }) + tareKG,
        lengthMM: lengthOf(trip.plan.placements),
        floors: floorOf(trip.plan.placements, trip.job.units),
      };
    }),
    ...(left.length > 0 ? [{ name: packingText.staysBehind, details: [], goods: left }] : []),
  ];
}
