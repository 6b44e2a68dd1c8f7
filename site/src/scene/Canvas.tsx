import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { flatPainter } from "./flat";
import type { Lens } from "./lens";
import type { Painter, Solid } from "./picture";
import { mostDrawnAtOnce, webglPainter } from "./webgl";

const painters = { webgl: webglPainter, flat: flatPainter };

interface CanvasProps {
  solids: readonly Solid[];
  lens: Lens;
  prefer: keyof typeof painters;
}

// A tablet takes the context away when it sleeps or is short of memory; asking again soon usually works.
const retryAfterMS = 3000;

const painted = new WeakMap<HTMLCanvasElement, Parameters<Painter["paint"]>>();

/** Copies a scene's canvas at its size on the page. It is painted afresh, as sharp as the pen's scale needs. */
export function copyCanvas(pen: CanvasRenderingContext2D, shown: HTMLCanvasElement): void {
  const [still, picture] = [document.createElement("canvas"), painted.get(shown)];
  const painter = picture && webglPainter(still, pen.getTransform().a);
  if (picture) painter?.paint(...picture);
  pen.drawImage(painter ? still : shown, 0, 0, shown.clientWidth, shown.clientHeight);
  painter?.dispose();
}

/** Paints once for each change and never otherwise. While there is no WebGL, it paints flat. */
export function Canvas({ solids, lens, prefer }: CanvasProps) {
  const [kind, setKind] = useState(prefer);
  const canvas = useRef<HTMLCanvasElement>(null);
  const painter = useRef<Painter>(undefined);
  const retry = useRef<ReturnType<typeof setTimeout>>(undefined);

  // Making a context waits for all that the GPU is drawing, so a large picture makes its own only once it is in sight.
  const [isWanted, setWanted] = useState(solids.length <= mostDrawnAtOnce);
  useLayoutEffect(() => {
    if (isWanted || !canvas.current) return;
    const sight = new IntersectionObserver((seen) => seen.some((one) => one.isIntersecting) && setWanted(true));
    sight.observe(canvas.current);
    return () => sight.disconnect();
  }, [isWanted]);

  useLayoutEffect(() => {
    const element = canvas.current;
    if (!element || !isWanted) return;
    const onLost = () => {
      setKind("flat");
      retry.current = setTimeout(() => setKind(prefer), retryAfterMS);
    };
    painter.current = painters[kind](element);
    if (!painter.current) setKind("flat");
    element.addEventListener("webglcontextlost", onLost);
    return () => {
      element.removeEventListener("webglcontextlost", onLost);
      painter.current?.dispose();
    };
  }, [kind, prefer, isWanted]);

  useLayoutEffect(() => () => clearTimeout(retry.current), []);

  useLayoutEffect(() => {
    if (canvas.current) painted.set(canvas.current, [solids, lens]);
    const frame = requestAnimationFrame(() => painter.current?.paint(solids, lens));
    return () => cancelAnimationFrame(frame);
  }, [kind, solids, lens, isWanted]);

  // A canvas keeps its first kind of context for life, hence the key.
  return <canvas key={kind} ref={canvas} data-painter={kind} />;
}
