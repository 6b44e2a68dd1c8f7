import { useMemo, useState } from "preact/hooks";
import type { Securing } from "../core";
import { LoadView } from "../scene";
import { Card, Select, usePages } from "../ui";
import { swatchAt } from "./colors";
import type { Figures } from "./figures";
import { SecuringMarks } from "./SecuringMarks";
import { aboardAfter, legName, securedLegs, securingOn, securingText } from "./securing";
import { verdictText as text } from "./strings";

/** Each leg that needs securing, with the load as it is then. */
export function SecuringCard({ figures }: { figures: Figures }) {
  const legs = useMemo(() => securedLegs(figures), [figures]);
  const [chosen, choose] = useState(0);
  const at = Math.min(chosen, legs.length - 1);
  const leg = legs[at];
  const { securing, ...scene } = useMemo(() => {
    const aboard = aboardAfter(figures, leg);
    const swatch = (shown: number) => swatchAt(figures, aboard[shown] ?? -1);
    return {
      securing: securingOn(figures, leg),
      placements: aboard.flatMap((index) => figures.plan.placements[index] ?? []),
      colorOf: (shown: number) => swatch(shown).color,
      labelOf: (shown: number) => swatch(shown).mark,
    };
  }, [figures, leg]);
  const { rows, pager } = usePages(securing, 4);
  const { vehicle, scanned, pieces } = figures;
  return (
    <Card title={text.securing} class="overview-securing">
      <div class="columns overview-pair">
        <div class="stack">
          <Select
            label={text.securing}
            hideLabel
            name="leg"
            options={legs.map((after, value) => ({ value, label: legName(after) }))}
            value={at}
            onChange={choose}
          />
          <SecuringList figures={figures} securing={rows} />
          {pager}
          <p class="muted small">{text.caveat}</p>
        </div>
        <div class="overview-leg-scene">
          <LoadView
            label={text.legPicture(legName(leg))}
            {...{ vehicle, scanned, pieces, ...scene }}
            overlay={(lens) => <SecuringMarks securing={securing} placements={figures.plan.placements} lens={lens} />}
          />
        </div>
      </div>
    </Card>
  );
}

export function SecuringList({ figures, securing }: { figures: Figures; securing: readonly Securing[] }) {
  return (
    <ul class="overview-measures">
      {securing.map((entry, index) => (
        <li key={index}>
          <strong>{text.means[entry.means]}</strong> {securingText(figures, entry)}
        </li>
      ))}
    </ul>
  );
}
