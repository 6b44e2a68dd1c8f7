import type { Job } from "../core";
import type { Result } from "../core/generated/fleet";
import { Banner } from "../ui";
import { namesOf } from "./figures";
import { type Cargo, kinds } from "./goods";
import { unitText } from "./strings";

/** The units of some trips and the goods in them, or "" if there are none. */
export function describeUnits(all: readonly Cargo[]): string {
  const units = all.flatMap((one) => one.kinds);
  if (units.length === 0) return "";
  const loose = all.reduce((sum, { pieces }) => sum + pieces, -units.length);
  const goods = all.reduce((sum, { parcels }) => sum + parcels.length, -loose);
  const counts = kinds.flatMap((kind) => {
    const count = units.filter((one) => one === kind).length;
    return count > 0 ? unitText.kinds[kind](count) : [];
  });
  return unitText.inUnits(goods, counts.join(" + "), loose);
}

/** The lines that name a carrier and travel without. */
export function LooseLines({ job, result: { loose = [] } }: { job: Job; result: Result }) {
  if (loose.length === 0) return null;
  const names = new Map(job.parcels.map(({ id, name }) => [id, name]));
  const named = (id: string) => (names.get(id) ? `${names.get(id)} (${id})` : id);
  return (
    <Banner title={unitText.goesLoose(loose.length)}>
      {Object.entries(unitText.reasons).map(([reason, words]) => {
        const ids = loose.flatMap((one) => (one.reason === reason ? one.parcel : []));
        return ids.length > 0 && <p key={reason}>{`${words}: ${namesOf(ids.map(named))}`}</p>;
      })}
    </Banner>
  );
}
