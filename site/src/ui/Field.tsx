import { ChevronDown, CircleAlert } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useId, useState } from "preact/hooks";
import { text } from "./strings";
import "./field.css";

interface Labelled {
  label: string;
  /** Keeps the label for screen readers only, as in a table. */
  hideLabel?: boolean | undefined;
  hint?: string | undefined;
  error?: string | undefined;
  name?: string | undefined;
  disabled?: boolean | undefined;
}

interface ControlAttributes {
  id: string;
  class: string;
  name: string | undefined;
  disabled: boolean | undefined;
  "aria-invalid": boolean;
  "aria-describedby": string | undefined;
}

interface FieldProps extends Labelled {
  /** Shown at the control's end, such as a unit. */
  suffix?: ComponentChildren;
  children: (attributes: ControlAttributes) => ComponentChildren;
}

/** A label, hint and error around any control, which takes the given attributes. */
export function Field({ label, hideLabel, hint, error, name, disabled, suffix, children }: FieldProps) {
  const id = useId();
  const noteID = error || hint ? `${id}-note` : undefined;
  return (
    <div class="field">
      <label for={id} class={hideLabel ? "visually-hidden" : "field-label"}>
        {label}
      </label>
      <div class="field-control">
        {children({ id, class: "input", name, disabled, "aria-invalid": !!error, "aria-describedby": noteID })}
        {suffix && <span class="field-suffix">{suffix}</span>}
      </div>
      {noteID && (
        <p id={noteID} class={error ? "field-error small" : "muted small"}>
          {error && <CircleAlert size={20} aria-hidden="true" />}
          {error || hint}
        </p>
      )}
    </div>
  );
}

interface TextFieldProps extends Labelled {
  value: string;
  onChange: (value: string) => void;
  placeholder?: string | undefined;
  inputMode?: "text" | "url" | "search" | "decimal" | undefined;
  suffix?: string | undefined;
  autofocus?: boolean | undefined;
}

export function TextField({ value, onChange, placeholder, inputMode, autofocus, ...field }: TextFieldProps) {
  return (
    <Field {...field}>
      {(attributes) => (
        <input
          {...attributes}
          {...{ value, placeholder, inputMode, autofocus }}
          type="text"
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          onInput={(event) => onChange(event.currentTarget.value)}
        />
      )}
    </Field>
  );
}

interface NumberFieldProps extends Labelled {
  value: number | undefined;
  /** Gets undefined for an empty field, and NaN for what is not a number. */
  onChange: (value: number | undefined) => void;
  unit?: string | undefined;
  placeholder?: string | undefined;
}

/** Takes a decimal point or comma, and leaves what is being typed alone. */
export function NumberField({ value, onChange, unit, error, ...field }: NumberFieldProps) {
  const [typed, setTyped] = useState<string>();
  const unreadable = Number.isNaN(value);
  const settled = value === undefined || unreadable ? "" : String(Number(value.toFixed(3)));
  return (
    <div onFocusOut={() => unreadable || setTyped(undefined)}>
      <TextField
        {...field}
        inputMode="decimal"
        suffix={unit}
        error={unreadable ? text.notANumber : error}
        value={typed ?? settled}
        onChange={(entry) => {
          setTyped(entry);
          onChange(parseNumber(entry.trim()));
        }}
      />
    </div>
  );
}

function parseNumber(entry: string): number | undefined {
  if (entry === "") return undefined;
  // The app itself writes 1,200 for twelve hundred.
  if (/^-?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(entry)) return Number(entry.replaceAll(",", ""));
  return /^-?(\d+[.,]?\d*|[.,]\d+)$/.test(entry) ? Number(entry.replace(",", ".")) : Number.NaN;
}

interface SelectProps<T> extends Labelled {
  options: readonly { value: T; label: string }[];
  value: T;
  onChange: (value: T) => void;
}

export function Select<T extends string | number>({ options, value, onChange, ...field }: SelectProps<T>) {
  return (
    <Field {...field} suffix={<ChevronDown aria-hidden="true" />}>
      {(attributes) => (
        <select
          {...attributes}
          value={value}
          onChange={(event) => {
            const chosen = options[event.currentTarget.selectedIndex];
            if (chosen) onChange(chosen.value);
          }}
        >
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}
