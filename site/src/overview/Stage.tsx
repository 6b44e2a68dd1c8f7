// What surrounds the load's picture on the plan screen.

import { ImageDown, Pause, Play } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { formatNumber, formatPercent, formatWeight } from "../i18n";
import { lengthOf } from "../products";
import { type Viewpoint, viewpoints } from "../scene";
import { attempt, IconButton, Segmented } from "../ui";
import type { Figures } from "./figures";
import { type LegendLine, savePicture } from "./savePicture";
import { stageText as text } from "./strings";
import "./stage.css";

/** A load plays in about `wholeMS`, in steps that are neither a blur nor a wait. */
const play = { wholeMS: 15_000, quickestMS: 150, slowestMS: 600 };

const vehicleName = ({ vehicle, body }: Figures) => vehicle.name || text.bodies[body];

function headlines({ plan, weights }: Figures): [name: string, value: string][] {
  const reachMM = lengthOf(plan.placements);
  return [
    [text.fill, formatPercent(plan.metrics.vu)],
    [text.weight, weights.total_kg > 0 ? formatWeight(weights.total_kg) : "–"],
    [text.loadingMetres, formatNumber(reachMM / 1000, 1)],
  ];
}

/** Names the vehicle and gives its main figures, and takes the height that the screen has left above its footer. */
export function Stage({ figures, children }: { figures: Figures; children: ComponentChildren }) {
  const stage = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const [element, main] = [stage.current, stage.current?.closest("main")];
    if (!element || !main) return;
    const measure = () => {
      const above = element.getBoundingClientRect().top - main.getBoundingClientRect().top + main.scrollTop;
      const room = main.clientHeight - above - (main.querySelector(".page-footer")?.clientHeight ?? 0);
      element.parentElement?.style.setProperty("--room", `${Math.floor(room)}px`);
    };
    // A size that changes inside the observer's own call is reported as an error.
    const sizes = new ResizeObserver(() => requestAnimationFrame(measure));
    const watch = () => {
      sizes.disconnect();
      for (const part of [main, ...main.children]) sizes.observe(part);
    };
    const notices = new MutationObserver(watch);
    notices.observe(main, { childList: true });
    watch();
    measure();
    return () => {
      sizes.disconnect();
      notices.disconnect();
    };
  }, []);
  const facts = useMemo(() => headlines(figures), [figures, formatWeight(1), text.fill]);
  return (
    <div class="overview-stage" ref={stage}>
      <div class="overview-headline">
        <h2 data-body={figures.body}>{vehicleName(figures)}</h2>
        <dl>
          {facts.map(([name, value]) => (
            <div key={name}>
              <dt class="muted small">{name}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
      </div>
      {children}
    </div>
  );
}

interface ViewsProps {
  figures: Figures;
  viewpoint: Viewpoint;
  onChange: (viewpoint: Viewpoint) => void;
  legend: readonly LegendLine[];
}

/** Chooses where the load is seen from, and saves what is seen. */
export function Views({ figures, viewpoint, onChange, legend }: ViewsProps) {
  const row = useRef<HTMLDivElement>(null);
  const save = async () => {
    const scene = row.current?.closest(".overview-stage")?.querySelector<HTMLElement>(".scene-stage");
    const facts = [vehicleName(figures), ...headlines(figures).map((fact) => fact.join(": "))].join("  ·  ");
    if (scene) await savePicture(scene, { title: figures.name, facts, legend });
  };
  return (
    <div class="overview-views" ref={row}>
      <Segmented
        label={text.seenFrom}
        hideLabel
        options={viewpoints.map((value) => ({ value, label: text.viewpoints[value] }))}
        value={viewpoint}
        onChange={onChange}
      />
      <IconButton icon={ImageDown} label={text.savePicture} onClick={() => attempt(save)} />
    </div>
  );
}

/** Plays the loading order from the step that is shown, or from the empty vehicle. A step by hand pauses it. */
export function PlayButton({ count, total, onStep }: { count: number; total: number; onStep: (to: number) => void }) {
  const [reached, setReached] = useState<number>();
  const playing = reached === count && count < total;
  const goTo = (to: number) => {
    setReached(to);
    onStep(to);
  };
  useEffect(() => {
    if (!playing) return setReached(undefined);
    const pauseMS = Math.min(play.slowestMS, Math.max(play.quickestMS, play.wholeMS / total));
    const timer = setTimeout(() => goTo(count + Math.max(1, Math.round((total * pauseMS) / play.wholeMS))), pauseMS);
    return () => clearTimeout(timer);
  }, [playing, count, total]);
  return (
    <IconButton
      icon={playing ? Pause : Play}
      variant="secondary"
      label={playing ? text.pause : text.play}
      disabled={total === 0}
      onClick={() => (playing ? setReached(undefined) : goTo(count < total ? count : 0))}
    />
  );
}
