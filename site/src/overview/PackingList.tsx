// A vehicle's goods by product and order, on paper and as a workbook.
import type { Cell, Sheet } from "../core/generated/workbook";
import { formatNumber, onPaper, texts, weightInUnits, weightUnit } from "../i18n";
import { workbook } from "../intake";
import { type Amounts, type Products, packingOf, productName, type Shipment } from "../products";
import { download } from "../ui";

export const packingText = texts("packing");
const reportText = texts("reports");

type Value = string | number | undefined;

// Product, code and order are text. Then come the count, weight, volume and loading metres.
const [textColumns, decimals] = [3, [0, 1, 2, 2]];

/** The head, the lines and the total. */
function tableOf(products: Products, shipment: Shipment): Value[][] {
  const [{ columns }, { lines, tareKG, total }] = [packingText, packingOf(products, shipment)];
  const amounts = ({ count, kg, m3, metres }: Amounts) =>
    [count, weightInUnits(kg), m3, metres].map((n) => n || undefined);
  const isFreight = shipment.goods.some(
    ({ packaging, shape }) => shape === "cylinder" || packaging === "pallet" || packaging === "crate",
  );
  const count = isFreight ? reportText.parcels : columns.count;
  const [weight, volume] = [`${columns.weight} (${weightUnit()})`, `${columns.volume} (m³)`];
  return [
    [columns.product, columns.code, columns.order, count, weight, volume, columns.metres],
    ...lines.map((line) => [productName(line.product), line.product.code, line.order, ...amounts(line)]),
    ...(tareKG ? [[packingText.carriers, "", "", ...amounts({ count: 0, kg: tareKG, m3: 0, metres: 0 })]] : []),
    [packingText.total, "", "", ...amounts(total)],
  ];
}

export function PackingList({ products, shipment }: { products: Products; shipment: Shipment }) {
  const [head = [], ...rows] = tableOf(products, shipment);
  const used = [...head.keys()].filter((column) => rows.some((row) => row[column]));
  const align = (column: number) => (column < textColumns ? undefined : "number");
  const shown = (value: Value, column: number) =>
    typeof value === "number" ? formatNumber(value, decimals[column - textColumns]) : value;
  return (
    <section class="packing-list">
      <h2>{shipment.name}</h2>
      <p class="muted small">{[packingText.title, ...shipment.details].join(" · ")}</p>
      <table class="table">
        <thead>
          <tr>
            {used.map((column) => (
              <th key={column} class={align(column)}>
                {head[column]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, n) => (
            <tr key={n}>
              {used.map((column) => (
                <td key={column} class={align(column)}>
                  {shown(row[column], column)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {!!shipment.lengthMM && <p class="muted small">{packingText.metresHint}</p>}
    </section>
  );
}

const cellOf = (value: Value): Cell =>
  typeof value === "number" ? { number: Number(value.toFixed(3)) } : { text: value ?? "" };

/** A sheet for each shipment. Several get one of them all first, which can be sorted and filtered. */
export async function savePackingLists(name: string, products: Products, shipmentsOf: () => Shipment[]): Promise<void> {
  const sheets = onPaper(() => {
    const tables = shipmentsOf().map((shipment) => ({ ...shipment, rows: tableOf(products, shipment) }));
    const sheetOf = (tab: string, title: string[], rows: Value[][], has_total: boolean): Sheet => ({
      ...{ name: tab, title, has_total },
      rows: rows.map((row) => row.map(cellOf)),
    });
    const each = tables.map((one) => sheetOf(one.name, [packingText.title, one.name, ...one.details], one.rows, true));
    const head = [packingText.columns.vehicle, ...(tables[0]?.rows[0] ?? [])];
    const all = tables.flatMap((one) => one.rows.slice(1, -1).map((row) => [one.name, ...row]));
    return each.length > 1 ? [sheetOf(packingText.title, [], [head, ...all], false), ...each] : each;
  });
  download(`${name} ${onPaper(() => packingText.title)}.xlsx`, await workbook(sheets));
}
