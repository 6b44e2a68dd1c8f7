import type { Parcel } from "../core";
import { formatNumber, formatSize, formatWeight, lookUp } from "../i18n";
import { Badge } from "../ui";
import { fieldName } from "./describe";
import { text } from "./strings";

const mostRows = 100;

/** The first parcels as they will be planned, in the user's own units. */
export function ParcelTable({ parcels, pieces }: { parcels: Parcel[]; pieces: number }) {
  if (parcels.length === 0) return null;
  const shown = parcels.slice(0, mostRows);
  const left = pieces - shown.reduce((sum, parcel) => sum + (parcel.quantity || 1), 0);
  const hasStops = shown.some((parcel) => parcel.stop);
  const hasMarks = shown.some((parcel) => marksOf(parcel).length > 0);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keys
    <section class="intake-parcels" tabIndex={0} aria-label={text.parcels}>
      <table class="table">
        <thead>
          <tr>
            <th>{text.parcel}</th>
            <th class="number">{text.size}</th>
            <th class="number">{text.weightEach}</th>
            <th class="number">{fieldName("quantity")}</th>
            {hasStops && <th>{text.stop}</th>}
            {hasMarks && <th>{text.handling}</th>}
          </tr>
        </thead>
        <tbody>
          {shown.map((parcel) => (
            <tr key={parcel.id}>
              <td>
                <b>{parcel.id}</b>
                {parcel.name && parcel.name !== parcel.id && <span class="muted small"> {parcel.name}</span>}
              </td>
              <td class="number">{formatSize(parcel)}</td>
              <td class="number">{parcel.weight_kg ? formatWeight(parcel.weight_kg) : "–"}</td>
              <td class="number">{formatNumber(parcel.quantity || 1)}</td>
              {hasStops && <td>{parcel.stop}</td>}
              {hasMarks && (
                <td>
                  <div class="intake-marks">
                    {marksOf(parcel).map((mark) => (
                      <Badge key={mark}>{mark}</Badge>
                    ))}
                  </div>
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
      {left > 0 && <p class="muted small">{text.andMore(left)}</p>}
    </section>
  );
}

function marksOf({
  carrier,
  purchase_order,
  packaging,
  shape,
  vertical,
  max_load_kg: stated,
  fragile,
  floor_only,
  consignment,
}: Parcel): string[] {
  const forked = packaging === "pallet" || packaging === "crate";
  const load = stated ?? (forked ? 0 : undefined);
  const marks = [
    packaging && packaging !== "box" && text.packagings[packaging],
    carrier && (lookUp(text.carriers, carrier) ?? carrier),
    shape === "cylinder" && text.cylinder,
    (vertical === "h" || (forked && !vertical)) && fieldName("upright"),
    load === 0 && text.nothingOnTop,
    !!load && text.carries(formatWeight(load)),
    fragile && fieldName("fragile"),
    floor_only && fieldName("floor_only"),
    consignment && `${fieldName("consignment")} ${consignment}`,
    purchase_order && `${fieldName("purchase_order")} ${purchase_order}`,
  ];
  return marks.filter((mark) => typeof mark === "string");
}
