import { formatNumber, formatSize, formatWeight } from "../../i18n";
import { Chip, type Figures, type Packed, stopSwatch } from "../../overview";
import { vehicleName } from "../../setup";
import { Facts } from "../Cover";
import { centred, ink } from "../pictures/ink";
import { text, unitText } from "../strings";
import { NamedParcels } from "../Unloading";
import { joined } from "../Visit";
import { handlingOf, stopSpan, stopsOfUnit, unitName } from "./cargo";
import { layersOf, lineOf, type Pattern, type Product } from "./layers";

// Up to this many pictures stand two abreast on half a page.
const fewPatterns = 4;
const mostLinesNamed = 6;

/** How a unit is built, and what is in it. */
export function UnitSheet({ figures, unit }: { figures: Figures; unit: Packed }) {
  const piece = figures.pieces.get(unit.id);
  if (!piece) return null;
  const { products, patterns } = layersOf(unit.goods);
  const stops = stopsOfUnit(figures, unit);
  const facts = [
    [text.stop, joined(stopSpan(figures, unit), stops.length === 1 && stops[0]?.label)],
    [text.parcels, formatNumber(unit.goods.length)],
    [unitText.gross, formatWeight(piece.weight_kg ?? 0)],
    [unitText.size, formatSize(piece)],
    [unitText.onTop, handlingOf(piece)],
  ];
  return (
    <section class="unit-sheet">
      <header>
        <h2>{unitName(unit)}</h2>
        <p class="muted small">{joined(figures.name, vehicleName(figures.vehicle), unit.carrier.name)}</p>
      </header>
      <Facts facts={facts.filter(([, value]) => value)} />
      <NamedParcels title={unitText.missing} ids={unit.missing.map(({ id }) => id)} all />
      <p class="muted small">{unitText.layersHint}</p>
      <div class={`unit-layers ${patterns.length > fewPatterns ? "unit-layers-many" : ""}`}>
        {patterns.map((pattern) => (
          <Layer key={pattern.layers[0]} unit={unit} pattern={pattern} />
        ))}
      </div>
      <table class="table reports-list">
        <thead>
          <tr>
            <th>{text.parcel}</th>
            <th class="number">{unitText.count}</th>
            {stops.length > 1 && <th>{text.stop}</th>}
            <th>{unitText.size}</th>
            <th class="number">{unitText.each}</th>
          </tr>
        </thead>
        <tbody>
          {products.map((product) => (
            <ProductRow key={product.letter} figures={figures} product={product} withStop={stops.length > 1} />
          ))}
        </tbody>
      </table>
    </section>
  );
}

function ProductRow({ figures, product, withStop }: { figures: Figures; product: Product; withStop: boolean }) {
  const [one] = product.parcels;
  if (!one) return null;
  const lines = [...new Set(product.parcels.map(lineOf))];
  const named = lines.slice(0, mostLinesNamed).join(", ") + (lines.length > mostLinesNamed ? " …" : "");
  const stop = figures.stopByID.get(one.stop ?? "");
  return (
    <tr>
      <td class="reports-id">
        <Chip color={stopSwatch(product.number).color} mark={product.letter} />{" "}
        {joined(one.name, named, one.fragile && unitText.isFragile, one.vertical === "h" && "↑↑")}
      </td>
      <td class="number">{formatNumber(product.parcels.length)}</td>
      {withStop && <td>{joined(!!stop?.number && String(stop.number), stop?.label)}</td>}
      <td>{formatSize(one)}</td>
      <td class="number">{one.weight_kg ? formatWeight(one.weight_kg) : "?"}</td>
    </tr>
  );
}

function Layer({ unit: { carrier }, pattern: { layers, cartons } }: { unit: Packed; pattern: Pattern }) {
  const { length_mm: length, width_mm: width, wall_mm: wall = 0 } = carrier;
  const [title, line] = [unitText.layers(layers.length, layers.join(", ")), length / 250];
  return (
    <figure>
      <figcaption>
        <strong>{title}</strong> · {text.parcelCount(cartons.length)}
      </figcaption>
      <svg
        role="img"
        aria-label={title}
        viewBox={`${-line} ${-line} ${length + 2 * line} ${width + 2 * line}`}
        {...centred}
      >
        <rect width={length} height={width} fill={ink.backdrop} stroke={ink.faintLine} stroke-width={line} />
        {cartons.map(({ at, product: { number, letter } }) => {
          const [x, y] = [wall + at.x_mm, width - wall - at.y_mm - at.width_mm];
          const size = Math.min(length / 12, at.width_mm * 0.8, at.length_mm / letter.length);
          return (
            <g key={at.parcel}>
              <rect
                {...{ x, y, width: at.length_mm, height: at.width_mm }}
                fill={stopSwatch(number).color}
                stroke={ink.line}
                stroke-width={line}
              />
              <text x={x + at.length_mm / 2} y={y + at.width_mm / 2} font-size={size} fill={ink.line}>
                {letter}
              </text>
            </g>
          );
        })}
      </svg>
    </figure>
  );
}
