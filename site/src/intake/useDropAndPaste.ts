import { useEffect, useRef, useState } from "preact/hooks";

/** Listens on the whole page for dropped files and pasted cells. It says whether a file is held over it. */
export function useDropAndPaste(onFile: (file: File) => void, onText: (text: string) => void): boolean {
  const [dragging, setDragging] = useState(false);
  const handlers = useRef({ onFile, onText });
  handlers.current = { onFile, onText };

  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const isFree = () => !document.querySelector("dialog[open]");
    const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files");

    function hover(event: DragEvent) {
      if (!hasFiles(event)) return;
      // Else the browser would leave the app to show the file.
      event.preventDefault();
      setDragging(isFree());
    }

    function drop(event: DragEvent) {
      const file = event.dataTransfer?.files[0];
      setDragging(false);
      if (!file || event.defaultPrevented) return;
      event.preventDefault();
      if (isFree()) handlers.current.onFile(file);
    }

    function paste(event: ClipboardEvent) {
      if (!isFree() || (event.target instanceof Element && event.target.closest("input, textarea"))) return;
      // Excel offers a picture of the cells too, so the text comes first.
      const cells = event.clipboardData?.getData("text/plain") ?? "";
      const file = event.clipboardData?.files[0];
      if (/[\t\n]/.test(cells.trim())) handlers.current.onText(cells);
      else if (file) handlers.current.onFile(file);
    }

    document.addEventListener("dragover", hover, { signal });
    document.addEventListener("dragleave", (event) => event.relatedTarget || setDragging(false), { signal });
    document.addEventListener("drop", drop, { signal });
    document.addEventListener("paste", paste, { signal });
    return () => listening.abort();
  }, []);
  return dragging;
}
