import { signal } from "@preact/signals";
import { X } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { Button, IconButton } from "./Button";
import { text } from "./strings";
import "./dialog.css";

interface DialogProps {
  title: string;
  /** Called for the close button and Escape. Without it, the dialog must be answered. */
  onClose?: (() => void) | undefined;
  /** Buttons, kept in sight below the scrolling body; the main one last. */
  actions?: ComponentChildren;
  wide?: boolean | undefined;
  children?: ComponentChildren;
}

/** A modal dialog, open for as long as it is rendered. On a phone it is a sheet from the bottom. */
export function Dialog({ title, onClose, actions, wide, children }: DialogProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useRef<HTMLHeadingElement>(null);
  const titleID = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // With focus on a button, a foot pedal or a scanner's Enter would answer a question that nobody has read.
    if (!element?.querySelector("[autofocus]")) heading.current?.focus();
    return () => element?.close();
  }, []);
  return (
    <dialog
      ref={dialog}
      class={`dialog ${wide ? "dialog-wide" : ""}`}
      aria-labelledby={titleID}
      onCancel={(event) => {
        // A file picker inside the dialog sends its own cancel event up.
        if (event.target !== event.currentTarget) return;
        event.preventDefault();
        onClose?.();
      }}
      onClose={({ currentTarget }) => {
        // Browsers close on a second Escape whatever the page says.
        if (currentTarget.isConnected && !currentTarget.open) currentTarget.showModal();
      }}
    >
      <div class="dialog-head">
        <h2 id={titleID} ref={heading} tabIndex={-1}>
          {title}
        </h2>
        {onClose && <IconButton icon={X} label={text.close} onClick={onClose} />}
      </div>
      <div class="dialog-body stack">{children}</div>
      {actions && <div class="dialog-actions">{actions}</div>}
    </dialog>
  );
}

interface Question {
  title: string;
  body?: ComponentChildren;
  /** The label of the button that says yes: name the action. */
  confirm: string;
  cancel?: string;
  danger?: boolean;
}

const waiting = signal<{ question: Question; resolve: (yes: boolean) => void }[]>([]);

/** Asks a yes-or-no question. Questions asked together are shown one after another. */
export function ask(question: Question): Promise<boolean> {
  return new Promise((resolve) => {
    waiting.value = [...waiting.peek(), { question, resolve }];
  });
}

/** Shows what `ask` asks. The shell mounts it once. */
export function Questions() {
  const [first] = waiting.value;
  if (!first) return null;
  const { title, body, confirm, cancel = text.cancel, danger } = first.question;
  const answer = (yes: boolean) => () => {
    waiting.value = waiting.peek().filter((entry) => entry !== first);
    first.resolve(yes);
  };
  const actions = (
    <>
      <Button onClick={answer(false)}>{cancel}</Button>
      <Button variant={danger ? "danger" : "primary"} onClick={answer(true)}>
        {confirm}
      </Button>
    </>
  );
  return (
    <Dialog key={first} title={title} onClose={answer(false)} actions={actions}>
      {typeof body === "string" ? <p>{body}</p> : body}
    </Dialog>
  );
}
