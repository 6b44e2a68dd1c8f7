import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Figures } from "../../overview";
import { preference } from "../../preferences";
import { attempt, Card, Segmented, Select, usePages } from "../../ui";
import { adoptStyle } from "../adoptStyle";
import { text, unitText } from "../strings";
import { joined } from "../Visit";
import { stopSpan, unitName } from "./cargo";
import { type Codes, codesOf, Label, type LabelPaper, labelParts } from "./Label";
import { labelAsked } from "./LabelButton";
import { labelStyle } from "./labelStyle";
import { UnitSheet } from "./UnitSheet";
import "./units.css";

const papers: LabelPaper[] = ["sheet", "a6", "inches"];
const labelPaper = preference<LabelPaper>("label-paper", papers, "sheet");
const labelsPerPage = 4;

/** The units' labels and sheets: what the screen shows, and what is printed. It has no `parts` until it can print. */
export function useUnitPapers(figures: Figures | undefined): { view?: VNode; parts?: (() => VNode[]) | undefined } {
  const [kind, setKind] = useState<"labels" | "sheets">("labels");
  const [only, setOnly] = useState(labelAsked.peek() ?? "");
  useEffect(() => {
    labelAsked.value = undefined;
  }, []);
  const [codes, setCodes] = useState<Codes>();
  const all = [...(figures?.units.values() ?? [])];
  const wanted = JSON.stringify(all.map(({ code }) => code));
  useEffect(() => {
    if (wanted === "[]") return;
    adoptStyle(labelStyle);
    attempt(async () => setCodes(await codesOf(JSON.parse(wanted))));
  }, [wanted]);
  const chosen = all.filter(({ id }) => !only || id === only);
  const { rows, pager } = usePages(chosen, kind === "labels" ? labelsPerPage : 1);
  if (!figures) return {};

  const options = all.map((unit) => {
    const span = stopSpan(figures, unit);
    return { value: unit.id, label: joined(unitName(unit), span && `${text.stop} ${span}`) };
  });
  const view = (
    <Card>
      <div class="unit-choices">
        <Segmented
          label={text.print}
          options={(["labels", "sheets"] as const).map((value) => ({ value, label: unitText[value] }))}
          value={kind}
          onChange={setKind}
        />
        <Select
          label={unitText.which}
          name="unit"
          options={[{ value: "", label: unitText.all(all.length) }, ...options]}
          value={only}
          onChange={setOnly}
        />
        {kind === "labels" && (
          <Select
            label={unitText.paper}
            name="label-paper"
            options={papers.map((value) => ({ value, label: unitText.papers[value] }))}
            value={labelPaper.value}
            onChange={(paper) => {
              labelPaper.value = paper;
            }}
          />
        )}
      </div>
      {pager}
      {kind === "sheets" && rows.map((unit) => <UnitSheet key={unit.id} figures={figures} unit={unit} />)}
      {kind === "labels" && codes && (
        <div class="unit-labels">
          {rows.map((unit) => (
            <Label key={unit.id} {...{ figures, unit, codes }} />
          ))}
        </div>
      )}
    </Card>
  );
  if (kind === "sheets") return { view, parts: () => chosen.map((unit) => <UnitSheet {...{ figures, unit }} />) };
  return { view, parts: codes && (() => labelParts(figures, chosen, codes, labelPaper.value)) };
}
