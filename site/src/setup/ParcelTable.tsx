import { ArrowDownToLine, ArrowUpFromLine, Cylinder, Layers2, Pencil, TriangleAlert, Wine } from "lucide-preact";
import type { Job, Parcel } from "../core/types";
import { formatNumber, formatSize, formatWeight } from "../i18n";
import { Badge, IconButton } from "../ui";
import { carrierName, carriersFor } from "./carriers";
import { takesItsLike } from "./ParcelFields";
import { loose } from "./packing";
import { stanceOf } from "./shape";
import { cargoText, formingText, sizeText, text } from "./strings";

interface TableProps {
  job: Job;
  rows: readonly (readonly [index: number, parcel: Parcel])[];
  onEdit: (index: number) => void;
}

export function ParcelTable({ job, rows, onEdit }: TableProps) {
  const names = new Map(carriersFor(job, undefined).map((carrier) => [carrier.id, carrierName(carrier)]));
  names.set(loose, formingText.loose);
  return (
    <table class="table setup-table">
      <thead>
        <tr>
          <th>{cargoText.parcel}</th>
          <th class="setup-wide">{text.stop}</th>
          <th>{cargoText.size}</th>
          <th class="number setup-wide">{cargoText.weight}</th>
          <th class="number setup-wide">{cargoText.quantity}</th>
          <th>
            <span class="visually-hidden">{text.edit}</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {rows.map(([index, parcel]) => (
          <tr key={index}>
            <th scope="row">
              <span class="setup-marks">
                {parcel.id}
                <Marks parcel={parcel} />
                {names.has(parcel.carrier ?? "") && <Badge>{names.get(parcel.carrier ?? "")}</Badge>}
              </span>
              {parcel.name && <span class="muted small">{parcel.name}</span>}
            </th>
            <td class="setup-wide">{parcel.stop}</td>
            <td>{formatSize(parcel)}</td>
            <td class="number setup-wide">
              {parcel.weight_kg ? (
                formatWeight(parcel.weight_kg)
              ) : (
                <Badge tone="warn" icon={TriangleAlert}>
                  {text.unknown}
                </Badge>
              )}
            </td>
            <td class="number setup-wide">{formatNumber(parcel.quantity || 1)}</td>
            <td class="setup-row-action">
              <IconButton icon={Pencil} label={text.editNamed(parcel.id)} onClick={() => onEdit(index)} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Marks({ parcel }: { parcel: Parcel }) {
  const { packaging, vertical, max_load_kg, fragile, floor_only } = parcel;
  return (
    <>
      {packaging && packaging !== "box" && <Badge>{cargoText.packagings[packaging]}</Badge>}
      {parcel.shape === "cylinder" && <Badge icon={Cylinder}>{cargoText.stances[stanceOf(parcel)]}</Badge>}
      {vertical === "h" && <Badge icon={ArrowUpFromLine}>{cargoText.verticals.h}</Badge>}
      {parcel.estimated && <Badge tone="warn">{sizeText.estimated}</Badge>}
      {fragile && <Badge icon={Wine}>{cargoText.marks.fragile.label}</Badge>}
      {floor_only && <Badge icon={ArrowDownToLine}>{cargoText.marks.floor_only.label}</Badge>}
      {takesItsLike(parcel) && <Badge icon={Layers2}>{cargoText.marks.stackable.label}</Badge>}
      {max_load_kg === 0 && <Badge>{text.nothingOnTop}</Badge>}
    </>
  );
}
