import { Trash2 } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Fault } from "../core/types";
import { Button, Dialog } from "../ui";
import { FaultNotes } from "./FaultNotes";
import { text } from "./strings";

interface FormProps<T> {
  title: string;
  initial: T;
  wide?: boolean;
  check: (value: T) => Promise<Fault[]>;
  onSave: (value: T) => void;
  onClose: () => void;
  /** Resolves to whether the thing was deleted. */
  onDelete?: (() => Promise<boolean>) | undefined;
  children: (value: T, change: (part: Partial<T>) => void, faults: readonly Fault[]) => ComponentChildren;
}

/** Edits a copy of one thing, and hands it over only once the core finds no fault in it. */
export function FormDialog<T>({ title, initial, wide, check, onSave, onClose, onDelete, children }: FormProps<T>) {
  const [value, setValue] = useState(initial);
  const [faults, setFaults] = useState<Fault[]>([]);
  const [edited, setEdited] = useState<string[]>([]);
  const [loose, setLoose] = useState<Fault[]>([]);
  const checking = useRef(false);
  const form = useRef<HTMLFormElement>(null);
  const id = useId();

  useLayoutEffect(() => {
    const fields = faults.map((fault) => form.current?.elements.namedItem(fault.place));
    setLoose(faults.filter((_, index) => !fields[index]));
    const first = fields.find((field) => field instanceof HTMLElement);
    first?.closest("details")?.setAttribute("open", "");
    first?.focus();
  }, [faults]);

  async function submit(event: Event) {
    event.preventDefault();
    if (checking.current) return;
    checking.current = true;
    const found = await check(value).catch((error): Fault[] => [
      { place: title, code: "invalid", least: 0, most: 0, cause: String(error) },
    ]);
    checking.current = false;
    setEdited([]);
    if (found.length > 0) return setFaults(found);
    onSave(value);
    onClose();
  }

  function change(part: Partial<T>) {
    setValue((now) => ({ ...now, ...part }));
    setEdited((now) => [...now, ...Object.keys(part)]);
  }
  // A fault is about what stood in its field when it was checked.
  const standing = faults.filter(({ place }) => !edited.some((field) => place.endsWith(`.${field}`)));

  const actions = (
    <>
      {onDelete && (
        <Button class="setup-delete" icon={Trash2} onClick={async () => (await onDelete()) && onClose()}>
          {text.delete}
        </Button>
      )}
      <Button onClick={onClose}>{text.cancel}</Button>
      <Button variant="primary" type="submit" form={id}>
        {text.save}
      </Button>
    </>
  );
  return (
    <Dialog {...{ title, wide, onClose, actions }}>
      <form id={id} ref={form} class="stack" onSubmit={submit}>
        <FaultNotes faults={loose} />
        {children(value, change, standing)}
      </form>
    </Dialog>
  );
}
