import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import type { Parcel } from "../core";
import { formatLength, formatNumber, formatSize, formatWeight } from "../i18n";
import { deckOf, LoadView, type ShownUnit } from "../scene";
import { carrierName } from "../setup";
import { Dialog, usePages } from "../ui";
import { Chip } from "./Chip";
import type { Swatch } from "./colors";
import { productsOf } from "./contents";
import type { Figures } from "./figures";
import { formingText as text } from "./strings";

interface Props extends ShownUnit {
  figures: Figures;
  /** The unit as one piece of the vehicle's load. */
  piece: Parcel;
  /** The ids of the contents to point out. */
  found: readonly string[] | undefined;
  actions: ComponentChildren;
  onClose: () => void;
}

/** One unit: its picture, its figures and its contents by product. */
export function UnitDialog({ unit, carrier, piece, figures, found, actions, onClose }: Props) {
  const { products, picture } = useMemo(() => {
    const [wall, deck] = [carrier.wall_mm ?? 0, deckOf(carrier)];
    const { length_mm, width_mm } = carrier;
    const listed = productsOf(unit).map((product) => ({ ...product, swatch: figures.products.of(product.piece) }));
    const swatchAt: Swatch[] = [];
    for (const { placements, swatch } of listed) for (const index of placements) swatchAt[index] = swatch;
    const placements = unit.plan.placements.map((one) => ({
      ...one,
      ...{ x_mm: one.x_mm + wall, y_mm: one.y_mm + wall, z_mm: one.z_mm + deck },
    }));
    const sought = new Set(found);
    const hits = placements.flatMap(({ parcel }, index) => (sought.has(parcel) ? [index] : []));
    const floor = { x_mm: 0, y_mm: 0, z_mm: 0, length_mm, width_mm, height_mm: deck };
    return {
      products: listed,
      picture: {
        vehicle: { length_mm, width_mm, height_mm: piece.height_mm, obstacles: [floor] },
        placements,
        colorOf: (index: number) => swatchAt[index]?.color,
        labelOf: (index: number) => swatchAt[index]?.mark,
        highlight: hits.length > 0 ? new Set(hits) : undefined,
      },
    };
  }, [unit, carrier, piece.height_mm, found, figures.products]);
  const { rows, pager } = usePages(products, 25);
  const stopName = (stop = "") => figures.stopByID.get(stop)?.label ?? stop;
  const severalStops = products.some((product) => product.piece.stop !== piece.stop);
  const at = figures.parcels.findIndex(({ id }) => id === unit.id);
  const bears = figures.strengthKG[at] ?? piece.max_load_kg;
  const facts = [
    [text.height, formatLength(piece.height_mm)],
    [text.weight, formatWeight(piece.weight_kg ?? 0)],
    [text.carries, bears === undefined ? "–" : bears > 0 ? formatWeight(bears) : text.nothing],
    [text.stop, stopName(piece.stop)],
  ];
  return (
    <Dialog wide title={`${unit.id} · ${carrierName(carrier)}`} {...{ actions, onClose }}>
      <div class="overview-unit">
        <LoadView bare label={text.picture(unit.id)} {...picture} />
        <dl>
          {facts.map(([name, value]) => (
            <div key={name}>
              <dt class="muted small">{name}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
      </div>
      <table class="table">
        <thead>
          <tr>
            <th>{text.product}</th>
            {severalStops && <th>{text.stop}</th>}
            <th>{text.size}</th>
            <th class="number">{text.pieces}</th>
            <th class="number">{text.weight}</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, piece: one, placements, swatch }) => (
            <tr key={one.id}>
              <th scope="row">
                <span class="row">
                  <Chip color={swatch.color} mark={swatch.mark} />
                  {name}
                </span>
              </th>
              {severalStops && <td>{stopName(one.stop)}</td>}
              <td>{formatSize(one)}</td>
              <td class="number">{formatNumber(placements.length)}</td>
              <td class="number">{one.weight_kg ? formatWeight(one.weight_kg * placements.length) : "–"}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {pager}
    </Dialog>
  );
}
