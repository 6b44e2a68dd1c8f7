import type { Figures, Packed, RouteStop } from "../../overview";
import { text, unitText } from "../strings";
import { goodsFor, isTote, stopsOfUnit, unitName, unitsAt } from "./cargo";

/** Which pallets come off at a stop, which totes are opened, and what is taken from them. */
export function UnitsAtStop({ figures, stop }: { figures: Figures; stop: RouteStop }) {
  if (stop.number <= 0) return null;
  return (
    <>
      {unitsAt(figures, stop).map((unit) => {
        const goods = goodsFor(unit, stop);
        return isTote(unit) ? (
          <p key={unit.id} class="round-unit">
            <strong>{unitText.open(unit.id, goods.length)}</strong> {goods.map(({ id }) => id).join(", ")}.{" "}
            <em>{afterwards(figures, unit, stop)}</em>
          </p>
        ) : (
          <p key={unit.id} class="round-unit">
            <strong>{unitText.comesOff(unitName(unit))}</strong> ({text.parcelCount(goods.length)})
          </p>
        );
      })}
    </>
  );
}

function afterwards(figures: Figures, tote: Packed, here: RouteStop): string {
  const stops = stopsOfUnit(figures, tote);
  const next = stops.find(({ number, cancelled }) => number > here.number && !cancelled);
  if (next) return unitText.staysFor(next.number);
  const undelivered = stops.filter(({ number, cancelled }) => number === 0 || cancelled);
  const left = undelivered.flatMap(({ id }) => tote.byStop.get(id) ?? []).length;
  return left > 0 ? unitText.staysWith(left) : unitText.empty;
}
