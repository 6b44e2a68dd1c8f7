import type { Stop } from "../core";
import { formatDuration, formatNumber, formatWindows } from "../i18n";
import { fieldName } from "./describe";
import { PreviewTable } from "./PreviewTable";
import { text } from "./strings";

const mostRows = 100;

const columns: [field: string, show: (stop: Stop) => string | undefined][] = [
  ["window", (stop) => formatWindows(stop.windows_s)],
  ["service", (stop) => (stop.service_s ? formatDuration(stop.service_s) : "")],
  ["priority", (stop) => (stop.priority ? formatNumber(stop.priority) : "")],
  ["needs", (stop) => stop.needs?.join(", ")],
  ["street", (stop) => (stop.address === stop.id ? "" : stop.address)],
  ["contact", (stop) => stop.contact],
  ["phone", (stop) => stop.phone],
  ["note", (stop) => stop.note],
];

export const saysMore = (stop: Stop) => columns.some(([, show]) => show(stop));

/** The first stops as they will be planned, once their rows are merged. */
export function StopTable({ stops }: { stops: Stop[] }) {
  const label = (field: string) => (field === "priority" ? text.priorityScale : fieldName(field));
  return (
    <PreviewTable
      label={text.stops}
      heads={[text.stop, ...columns.map(([field]) => label(field))]}
      rows={stops.slice(0, mostRows).map((stop) => [stop.id, ...columns.map(([, show]) => show(stop))])}
      more={stops.length - mostRows}
    />
  );
}
