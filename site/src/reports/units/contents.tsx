// The units' contents, as the load sheet and the proof of loading list them.
import type { VNode } from "preact";
import type { Figures, Packed } from "../../overview";
import { chunksOf } from "../slices";
import { text, unitText } from "../strings";
import { stopSpan, unitName } from "./cargo";
import { lineOf } from "./layers";

const unitsAPart = 20;

export function contentsParts(figures: Figures, ids: readonly string[]): VNode[] {
  const tables = chunksOf(unitsAmong(figures, ids), unitsAPart).map((units) => (
    <ContentsTable {...{ figures, units }} />
  ));
  return tables.length > 0 ? [<h3>{unitText.contents}</h3>, ...tables] : [];
}

function unitsAmong({ units }: Figures, ids: readonly string[]): Packed[] {
  const among = new Set(ids);
  return [...units.values()].filter(({ id }) => among.has(id));
}

export function ContentsTable({ figures, units }: { figures: Figures; units: readonly Packed[] }) {
  return (
    <table class="table reports-list">
      <thead>
        <tr>
          <th>{unitText.unit}</th>
          <th>{text.stop}</th>
          <th class="number">{text.parcels}</th>
          <th>{unitText.inside}</th>
        </tr>
      </thead>
      <tbody>
        {units.map((unit) => (
          <tr key={unit.id}>
            <th scope="row">{unitName(unit)}</th>
            <td>{stopSpan(figures, unit)}</td>
            <td class="number">{unit.goods.length}</td>
            <td class="reports-id">
              {byLine(unit)}
              {unit.missing.length > 0 && (
                <strong>
                  {" "}
                  · {unitText.missing(unit.missing.length)}: {unit.missing.map(({ id }) => id).join(", ")}
                </strong>
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** "40 × TEA, P-17". */
function byLine({ goods }: Packed): string {
  const counts = new Map<string, number>();
  for (const { parcel } of goods) counts.set(lineOf(parcel), (counts.get(lineOf(parcel)) ?? 0) + 1);
  return [...counts].map(([line, count]) => (count > 1 ? `${count} × ${line}` : line)).join(", ");
}
