import { render, type VNode } from "preact";
import { onPaper, paperLanguage } from "../i18n";

// Short enough to leave room for one slow item within a tenth of a second.
const sliceMS = 20;

/** Does the work for each item, and lets the page answer taps and draw in between. */
export async function inSlices<T>(
  items: readonly T[],
  work: (item: T) => void,
  { signal, onProgress }: Watch = {},
): Promise<void> {
  let since = performance.now();
  for (const [done, item] of items.entries()) {
    if (performance.now() - since > sliceMS) {
      onProgress?.(done / items.length);
      await new Promise((resume) => setTimeout(resume));
      signal?.throwIfAborted();
      since = performance.now();
    }
    onPaper(() => work(item));
  }
}

export interface Watch {
  signal?: AbortSignal;
  onProgress?: (share: number) => void;
}

/** A part of a document, drawn once in the papers' language and let go of by Preact, so that it follows no signal. */
export function drawnOnce(part: VNode): HTMLElement {
  const holder = document.createElement("div");
  holder.lang = paperLanguage();
  onPaper(() => render(part, holder));
  const copy = holder.cloneNode(true) as HTMLElement;
  render(null, holder);
  return copy;
}

export function chunksOf<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, n) => items.slice(n * size, (n + 1) * size));
}
