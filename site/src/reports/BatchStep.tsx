import { useMemo } from "preact/hooks";
import { formatLength } from "../i18n";
import { Chip, type Figures, packingText, swatchAt } from "../overview";
import { productName } from "../products";
import { CaptionedElevation } from "./Cover";

interface BatchProps {
  figures: Figures;
  batch: Figures["batches"][number];
  /** Its placements, if others come between them. */
  pieces?: number[] | undefined;
}

/** A run of one product, told in blocks. The pictures have what is loaded before it in grey. */
export function BatchStep({ figures, batch, pieces }: BatchProps) {
  const { from, to, blocks, rest } = batch;
  const only = useMemo(
    () => pieces ?? Array.from({ length: to - from }, (_, offset) => from + offset),
    [from, to, pieces],
  );
  const piece = figures.parcels[from];
  const stop = piece?.stop ? figures.stopByID.get(piece.stop)?.label : undefined;
  const product = piece && figures.products.of(piece);
  const name = product ? productName(product) : "";
  const details = [product?.code, piece?.purchase_order, stop].filter(Boolean).join(" · ");
  return (
    <div class="reports-step reports-batch" data-part={!!pieces}>
      <div>
        <CaptionedElevation {...{ figures, only }} from="left" behind={pieces ? 0 : from} />
        <CaptionedElevation {...{ figures, only }} from="above" behind={pieces ? 0 : from} />
      </div>
      <div>
        <h4>
          {to <= figures.loaded ? "☑" : "☐"} <Chip {...swatchAt(figures, from)} />{" "}
          {packingText.batch(name, only.length)}
          {details && <span class="muted"> · {details}</span>}
        </h4>
        <ul>
          {blocks.map(({ first, across, high, deep }) => {
            const at = figures.plan.placements[first];
            return (
              at && (
                <li key={first}>
                  <strong>{packingText.block(across, high, deep, across * high * deep)}</strong>
                  <p class="muted small">
                    {packingText.eachLies(
                      formatLength(at.width_mm),
                      formatLength(at.height_mm),
                      formatLength(at.length_mm),
                    )}{" "}
                    {packingText.blockPlace(formatLength(at.x_mm), formatLength(at.y_mm), formatLength(at.z_mm))}
                  </p>
                </li>
              )
            );
          })}
          {rest > 0 && <li>{packingText.rest(rest)}</li>}
        </ul>
      </div>
    </div>
  );
}
