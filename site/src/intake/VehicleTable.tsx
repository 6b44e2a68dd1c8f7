import { Truck } from "lucide-preact";
import type { FleetVehicle } from "../core";
import { formatDuration, formatNumber, formatSize, formatWeight, formatWindow } from "../i18n";
import { Switch } from "../ui";
import { ColumnChoices } from "./ColumnMap";
import { fieldName } from "./describe";
import { FileButton } from "./FileButton";
import { reassigned } from "./options";
import { PreviewTable } from "./PreviewTable";
import { text } from "./strings";
import { type ListOptions, noColumn, type Reading } from "./types";

const figure = (value: number | undefined) => (value ? formatNumber(value, Number.isInteger(value) ? 0 : 2) : "");
const duration = (seconds: number | undefined) => (seconds ? formatDuration(seconds) : "");

const columns: [field: string, show: (kind: FleetVehicle) => string | undefined][] = [
  ["name", (kind) => kind.id],
  ["count", (kind) => (kind.count === undefined ? text.anyNumber : formatNumber(kind.count))],
  ["size", (kind) => formatSize(kind.vehicle)],
  ["payload", ({ vehicle }) => (vehicle.payload_kg ? formatWeight(vehicle.payload_kg) : "")],
  ["shift", (kind) => kind.shift_s && formatWindow(kind.shift_s)],
  ["max_duration", (kind) => duration(kind.max_duration_s)],
  ["break_length", (kind) => duration(kind.break?.length_s)],
  ["break_after", (kind) => duration(kind.break?.after_s)],
  ["skills", (kind) => kind.skills?.join(", ")],
  ["fixed_cost", (kind) => figure(kind.fixed_cost)],
  ["cost_per_km", (kind) => figure(kind.cost_per_km)],
  ["cost_per_hour", (kind) => figure(kind.cost_per_hour)],
  ["speed", (kind) => figure(kind.speed_kmh)],
  ["max_stops", (kind) => figure(kind.max_stops)],
  ["max_km", (kind) => figure(kind.max_km)],
];

interface VehicleTableProps {
  vehicles: Reading["vehicles"];
  fields: string[];
  options: ListOptions;
  onChange: (options: ListOptions) => void;
  onFile: (file: File) => void;
}

/** The fleet that the list gives, what its columns are read as, and the way to take it from another file. */
export function VehicleTable({ vehicles, fields, options, onChange, onFile }: VehicleTableProps) {
  const passedOver = options.vehicles === noColumn;
  return (
    <>
      {!!vehicles?.fleet.length && (
        <PreviewTable
          label={text.vehicles}
          heads={columns.map(([field]) => fieldName(field))}
          rows={vehicles.fleet.map((kind) => columns.map(([, show]) => show(kind)))}
        />
      )}
      {vehicles || passedOver ? (
        <Switch
          label={text.useVehicles}
          checked={!passedOver}
          onChange={(use) => onChange({ ...options, vehicles: use ? "" : noColumn })}
        />
      ) : (
        <p class="muted">{text.noVehicles}</p>
      )}
      <div class="row">
        <FileButton name="vehicles-file" icon={Truck} onFile={onFile}>
          {text.openVehicles}
        </FileButton>
      </div>
      {vehicles && (
        <ColumnChoices
          name="vehicle-column"
          columns={vehicles.columns}
          used={vehicles.used}
          fields={fields}
          onChoose={({ number }, field) =>
            onChange({ ...options, vehicle_columns: reassigned(options.vehicle_columns, vehicles.used, number, field) })
          }
        />
      )}
    </>
  );
}
