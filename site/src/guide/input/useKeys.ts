import { useLayoutEffect, useRef } from "preact/hooks";
import { Wedge } from "./wedge";

interface Listeners {
  onEnter: (event: KeyboardEvent) => void;
  onCode: (code: string) => void;
}

/** Listens, wherever the focus is, for Enter or a foot pedal, and for a scanner that types. */
export function useKeys(listeners: Listeners): void {
  const latest = useRef(listeners);
  latest.current = listeners;
  useLayoutEffect(() => {
    const wedge = new Wedge((code) => latest.current.onCode(code));
    // A tap leaves the focus on Undo, say, and the pedal must not press that. Only Tab hands Enter to a control.
    let tabbed = false;
    let taken = false;
    // Some input methods send the character even though its key press was cancelled.
    const onCharacter = (event: Event) => taken && event.preventDefault();
    const onPointer = () => {
      tabbed = false;
    };
    const onKey = (event: KeyboardEvent) => {
      taken = false;
      const target = event.target instanceof Element ? event.target : document.body;
      if (target.matches("input[type=text], textarea, select")) return;
      const meaning = wedge.press(event);
      if (meaning === "other") {
        tabbed ||= event.key === "Tab";
        return;
      }
      const onControl = tabbed && target.matches("button, a, input") && !target.matches(".guide-confirm");
      if (meaning === "enter" && onControl && !event.repeat) return;
      taken = true;
      event.preventDefault();
      if (meaning === "enter" && !event.repeat && !document.querySelector("dialog[open]"))
        latest.current.onEnter(event);
    };
    addEventListener("keydown", onKey, true);
    addEventListener("keypress", onCharacter, true);
    addEventListener("pointerdown", onPointer, true);
    return () => {
      wedge.stop();
      removeEventListener("keydown", onKey, true);
      removeEventListener("keypress", onCharacter, true);
      removeEventListener("pointerdown", onPointer, true);
    };
  }, []);
}
