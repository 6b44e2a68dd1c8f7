import { formatNumber, formatSize, formatWeight, units } from "../i18n";
import { Badge } from "../ui";
import { text } from "./strings";
import type { Reading } from "./types";

const cubicFeetPerM3 = 35.3147;

export function countPieces({ table, job }: Reading): number {
  return table?.pieces ?? job?.parcels.reduce((sum, parcel) => sum + (parcel.quantity || 1), 0) ?? 0;
}

function formatVolume(m3: number): string {
  const [volume, unit] = units.value === "in" ? [m3 * cubicFeetPerM3, "ft³"] : [m3, "m³"];
  return `${formatNumber(volume, volume < 0.1 ? 3 : volume < 3 ? 2 : 1)}\u00a0${unit}`;
}

/** What the list comes to, for the user to hold against what they know of the cargo. */
export function Understood({ reading }: { reading: Reading }) {
  const { table, job } = reading;
  const counted = <Key extends keyof NonNullable<typeof table>["summary"]>(words: Record<Key, (n: number) => string>) =>
    (Object.keys(words) as Key[]).flatMap((key) => (table?.summary[key] ? [words[key](table.summary[key])] : []));
  const kinds = counted(text.kinds);
  const facts = [
    ...(kinds.length > 0 ? kinds : [text.kinds.parcels(countPieces(reading))]),
    table?.weight_kg && formatWeight(table.weight_kg),
    table?.volume_m3 && formatVolume(table.volume_m3),
    job?.stops?.length && text.stopCount(job.stops.length),
    job?.fleet?.length && text.kindCount(job.fleet.length),
    job?.vehicle.length_mm && text.vehicle(formatSize(job.vehicle)),
  ];
  return (
    <div class="intake-understood">
      <h3>{facts.filter(Boolean).join(" · ")}</h3>
      {counted(text.ruled).map((rule) => (
        <Badge key={rule} tone="info">
          {rule}
        </Badge>
      ))}
    </div>
  );
}
