import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { onPaper } from "../i18n";
import { drawnOnce, inSlices } from "./slices";

/**
 * Prints a document, which can run to hundreds of pages and so is laid out only for printing. `print` prepares it in
 * slices, with `progress` set meanwhile. Printing from the browser's own menu leaves no time for that.
 */
export function usePaper(partsOf: () => VNode[]) {
  const [progress, setProgress] = useState<number>();
  const [paper] = useState(() =>
    Object.assign(document.createElement("div"), { className: "reports-paper reports-sheet" }),
  );
  const [leaving] = useState(() => new AbortController());
  const ready = useRef(false);
  const latest = useRef(partsOf);
  latest.current = partsOf;

  useEffect(() => {
    const fill = () => {
      if (!ready.current) paper.replaceChildren(...onPaper(latest.current).map(drawnOnce));
    };
    const clear = () => {
      ready.current = false;
      paper.replaceChildren();
    };
    document.body.append(paper);
    addEventListener("beforeprint", fill, { signal: leaving.signal });
    addEventListener("afterprint", clear, { signal: leaving.signal });
    return () => {
      leaving.abort();
      paper.remove();
    };
  }, [paper, leaving]);

  async function prepareAndPrint(): Promise<void> {
    // Printing from the menu meanwhile makes this needless.
    const overtaken = new AbortController();
    const { signal } = overtaken;
    addEventListener("beforeprint", () => overtaken.abort(), { signal });
    leaving.signal.addEventListener("abort", () => overtaken.abort(), { signal });
    ready.current = false;
    paper.replaceChildren();
    try {
      await inSlices(onPaper(partsOf), (part) => paper.append(drawnOnce(part)), { signal, onProgress: setProgress });
    } catch (error) {
      if (signal.aborted) return;
      throw error;
    } finally {
      overtaken.abort();
      setProgress(undefined);
    }
    ready.current = true;
    print();
  }
  return { progress, print: prepareAndPrint };
}
