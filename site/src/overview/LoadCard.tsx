import { Minus, Plus } from "lucide-preact";
import { useContext, useState } from "preact/hooks";
import { formatNumber, formatSize, formatWeight } from "../i18n";
import { pieceName } from "../products";
import { LoadView, ShownUnits, type Viewpoint } from "../scene";
import { Button, Card, IconButton } from "../ui";
import type { Figures } from "./figures";
import { InTurn } from "./InTurn";
import { useLegend } from "./Legend";
import { SecuringMarks } from "./SecuringMarks";
import { PlayButton, Stage, Views } from "./Stage";
import { securingOn } from "./securing";
import { formingText, text } from "./strings";

export function LoadCard({ figures, onOpenUnit }: { figures: Figures; onOpenUnit: (id: string) => void }) {
  const units = useContext(ShownUnits);
  const { placements } = figures.plan;
  const [viewpoint, setViewpoint] = useState<Viewpoint>("corner");
  const [step, setStep] = useState<number>();
  const [pickedID, setPickedID] = useState<string>();
  const count = Math.min(step ?? placements.length, placements.length);

  const { bands, look, legend } = useLegend(figures);

  const picked = pickedID === undefined ? -1 : placements.findIndex(({ parcel }) => parcel === pickedID);
  const described = picked >= 0 ? picked : count < placements.length ? count - 1 : -1;
  const box = placements[described];
  const goTo = (to: number) => {
    setStep(to < placements.length ? to : undefined);
    setPickedID(undefined);
  };
  return (
    <Card class="overview-load">
      <Stage figures={figures}>
        <div class="overview-scene">
          <InTurn>
            <LoadView
              label={text.loadPicture(count)}
              vehicle={figures.vehicle}
              outside={{ body: figures.body, viewpoint }}
              scanned={figures.scanned}
              pieces={figures.pieces}
              overlay={(lens) =>
                step === undefined && (
                  <SecuringMarks securing={securingOn(figures, undefined)} {...{ placements, lens }} />
                )
              }
              {...{ placements, count }}
              {...look}
              tags={box && [{ box, text: formatNumber(described + 1) }]}
              onPick={(index) => setPickedID(placements[index ?? -1]?.parcel)}
            />
          </InTurn>
        </div>
        <div class="overview-steps">
          <PlayButton count={count} total={placements.length} onStep={goTo} />
          <IconButton icon={Minus} label={text.stepBack} disabled={count === 0} onClick={() => goTo(count - 1)} />
          <input
            type="range"
            name="step"
            aria-label={text.step}
            min={0}
            max={placements.length}
            value={count}
            onInput={(event) => goTo(event.currentTarget.valueAsNumber)}
          />
          <IconButton
            icon={Plus}
            label={text.stepOn}
            disabled={count === placements.length}
            onClick={() => goTo(count + 1)}
          />
          <strong>
            {formatNumber(count)} / {formatNumber(placements.length)}
          </strong>
        </div>
        <Views figures={figures} viewpoint={viewpoint} onChange={setViewpoint} legend={bands} />
        <p class="overview-picked small" role="status">
          {box ? <Description figures={figures} index={described} /> : <span class="muted">{text.pickHint}</span>}
          {box && units.has(box.parcel) && (
            <Button onClick={() => onOpenUnit(box.parcel)}>{formingText.contents}</Button>
          )}
        </p>
      </Stage>
      {legend}
    </Card>
  );
}

function Description({ figures, index }: { figures: Figures; index: number }) {
  const parcel = figures.parcels[index];
  if (!parcel) return null;
  const facts = [
    parcel.stop,
    formatSize(parcel),
    parcel.weight_kg ? formatWeight(parcel.weight_kg) : text.noWeight,
    text.carries(formatWeight(figures.carriedKG[index] ?? 0), formatWeight(figures.strengthKG[index] ?? 0)),
  ];
  return (
    <>
      <strong>{pieceName(parcel)}</strong> · {facts.filter(Boolean).join(" · ")}
    </>
  );
}
