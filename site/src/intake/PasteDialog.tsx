import { useState } from "preact/hooks";
import { Button, Dialog, Field } from "../ui";
import { text } from "./strings";

/** A box to paste into, since a tablet has no Ctrl-V and reading the clipboard needs a permission. */
export function PasteDialog({ onText, onClose }: { onText: (cells: string) => void; onClose: () => void }) {
  const [cells, setCells] = useState("");
  const actions = (
    <>
      <Button onClick={onClose}>{text.cancel}</Button>
      <Button variant="primary" disabled={!cells.trim()} onClick={() => onText(cells)}>
        {text.preview}
      </Button>
    </>
  );
  return (
    <Dialog title={text.pasteTitle} onClose={onClose} actions={actions}>
      <Field label={text.pasteLabel} hint={text.pasteHint} name="cells">
        {(attributes) => (
          <textarea
            {...attributes}
            class="input intake-paste"
            autofocus
            rows={7}
            wrap="off"
            spellcheck={false}
            value={cells}
            onInput={(event) => setCells(event.currentTarget.value)}
          />
        )}
      </Field>
    </Dialog>
  );
}
