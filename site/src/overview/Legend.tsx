import { Check, Eye, EyeOff } from "lucide-preact";
import { useMemo, useState } from "preact/hooks";
import type { Parcel } from "../core";
import { formatNumber, formatWeight } from "../i18n";
import { IconButton, Segmented, usePages } from "../ui";
import { Chip } from "./Chip";
import { type Band, bandsOf, type Coloring, goesByProduct, productSwatch } from "./colors";
import type { Figures } from "./figures";
import { productText, text } from "./strings";
import "./legend.css";

// More lines than anybody scrolls through, and few enough to lay out within a frame.
const linesPerPage = 40;

/** How the load is coloured: the `look` for its picture, and the `legend` that explains and changes it. */
export function useLegend(figures: Figures) {
  const byProduct = goesByProduct(figures.plan.route);
  const colorings: Coloring[] = byProduct ? ["product", "weight", "crush"] : ["stop", "product", "weight", "crush"];
  const [chosen, choose] = useState<Coloring>();
  const coloring = chosen && colorings.includes(chosen) ? chosen : byProduct ? "product" : "stop";
  const [isolated, setIsolated] = useState<string>();
  const [hidden, setHidden] = useState<ReadonlySet<string>>(new Set());

  const bands = useMemo(() => bandsOf(figures, coloring), [figures, coloring, formatWeight(1), text.noWeight]);
  const look = useMemo(() => {
    const { products, parcels } = figures;
    const bandAt: (Band | undefined)[] = new Array(parcels.length);
    for (const band of bands) {
      if (!hidden.has(band.mark)) for (const index of band.placements) bandAt[index] = band;
    }
    const picked = bands.find(({ mark }) => mark === isolated);
    const swatchAt = (index: number) => {
      const parcel = parcels[index];
      return coloring === "product" && parcel ? productSwatch(products, parcel) : bandAt[index];
    };
    const cartonOf = (carton: Parcel) => {
      const { color, mark } = products.of(carton);
      return hidden.has(mark) ? undefined : { color, mark, faded: !!picked && mark !== isolated };
    };
    return {
      colorOf: (index: number) => swatchAt(index)?.color,
      labelOf: (index: number) => swatchAt(index)?.mark,
      highlight: picked && new Set(picked.placements),
      isHidden: hidden.size > 0 ? (index: number) => !bandAt[index] : undefined,
      cartonOf: coloring === "product" ? cartonOf : undefined,
    };
  }, [bands, hidden, isolated]);
  const { rows, pager, turnTo } = usePages(bands, linesPerPage);

  function setShown(mark: string, shown: boolean) {
    setHidden(new Set(shown ? [...hidden].filter((other) => other !== mark) : [...hidden, mark]));
    if (!shown && mark === isolated) setIsolated(undefined);
  }
  const legend = (
    <div class="overview-key">
      <Segmented
        label={text.colorBy}
        hideLabel
        options={colorings.map((value) => ({
          value,
          label: value === "product" ? productText.product : text.colorings[value],
        }))}
        value={coloring}
        onChange={(to) => {
          choose(to);
          setIsolated(undefined);
          setHidden(new Set());
          turnTo(0);
        }}
      />
      <ul class="overview-legend" aria-label={text.legend}>
        {rows.map(({ color, mark, label, count, left }) => (
          <li key={mark} class="legend-row" data-hidden={hidden.has(mark)}>
            <button
              type="button"
              class="overview-line"
              title={label}
              aria-pressed={mark === isolated}
              onClick={() => {
                setIsolated(mark === isolated ? undefined : mark);
                setShown(mark, true);
              }}
            >
              <Chip color={color} mark={mark} />
              <span class="overview-line-label">
                {label}
                {!!left && <span class="legend-left muted">{productText.left(left)}</span>}
              </span>
              {mark === isolated && <Check aria-hidden="true" />}
              <span class="small">{formatNumber(count)}</span>
            </button>
            <IconButton
              icon={hidden.has(mark) ? EyeOff : Eye}
              label={productText.hide(label)}
              aria-pressed={hidden.has(mark)}
              onClick={() => setShown(mark, hidden.has(mark))}
            />
          </li>
        ))}
      </ul>
      {pager}
    </div>
  );
  return { bands, look, legend };
}
