import { useMemo } from "preact/hooks";
import type { Trip } from "../core/generated/fleet";
import { formatNumber } from "../i18n";
import { Chip, stopSwatch } from "../overview";
import { type Products, productName } from "../products";
import { Thumbnail } from "../scene";
import { piecesOf } from "./figures";
import { roomText } from "./strings";
import type { TripState } from "./trips";

/** A card lists this many products. The trip's own plan has them all. */
const mostProducts = 8;

/** A trip's load as it was shared out, by stop, or by product where it has no stops. */
export function TripPicture({ trip, name, products }: { trip: Trip; name: string; products: Products }) {
  const colors = useMemo(() => {
    const pieces = piecesOf(trip.job);
    const numbers = new Map(trip.plan.route.map((stop, n) => [stop, n + 1]));
    const contents = new Map(trip.job.units?.map((unit) => [unit.id, unit.contents?.[0]]));
    return trip.plan.placements.map(({ parcel }) => {
      const piece = pieces.get(parcel);
      if (piece && numbers.size === 0) return products.of(contents.get(parcel) ?? piece).color;
      return stopSwatch(numbers.get(piece?.stop ?? "") ?? 0).color;
    });
  }, [trip, products]);
  return (
    <Thumbnail
      label={roomText.loadOf(name)}
      vehicle={trip.job.vehicle}
      placements={trip.plan.placements}
      colors={colors}
    />
  );
}

/** Which goods a vehicle with no stops takes. */
export function TripGoods({ state: { parcels }, products }: { state: TripState; products: Products }) {
  const all = useMemo(() => products.count(parcels), [parcels, products]);
  return (
    <ul class="fleet-goods">
      {all.slice(0, mostProducts).map(([product, count]) => (
        <li key={product.mark}>
          <Chip color={product.color} mark={product.mark} />
          <span>{productName(product)}</span>
          <strong>{formatNumber(count)}</strong>
        </li>
      ))}
      {all.length > mostProducts && <li class="muted">{roomText.otherProducts(all.length - mostProducts)}</li>}
    </ul>
  );
}
