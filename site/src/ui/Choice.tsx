import { Check, type LucideIcon } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";
import "./choice.css";

interface SegmentedProps<T> {
  label: string;
  /** Keeps the label for screen readers only, as for tabs. */
  hideLabel?: boolean | undefined;
  options: readonly { value: T; label: string; icon?: LucideIcon | undefined }[];
  value: T | undefined;
  onChange: (value: T) => void;
}

/** One of a few, all in sight. */
export function Segmented<T extends string | number>({
  label,
  hideLabel,
  options,
  value,
  onChange,
}: SegmentedProps<T>) {
  const name = useId();
  return (
    <fieldset class="segmented">
      <legend class={hideLabel ? "visually-hidden" : "field-label"}>{label}</legend>
      <div class="segments">
        {options.map(({ icon: Icon, ...option }) => (
          <label key={option.value} class="segment">
            <input
              type="radio"
              name={name}
              value={option.value}
              checked={option.value === value}
              onChange={() => onChange(option.value)}
            />
            {Icon && <Icon aria-hidden="true" />}
            <span>{option.label}</span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}

interface SwitchProps {
  label: string;
  hint?: string | undefined;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function Switch({ label, hint, checked, onChange }: SwitchProps) {
  return (
    <button type="button" role="switch" class="switch" aria-checked={checked} onClick={() => onChange(!checked)}>
      <Titled title={label} hint={hint} />
      <span class="switch-track" aria-hidden="true">
        <span class="switch-knob">{checked && <Check size={18} strokeWidth={3.5} />}</span>
      </span>
    </button>
  );
}

interface ChoiceProps {
  title: string;
  hint?: ComponentChildren;
  icon?: LucideIcon | undefined;
  /** Given, the button is one of a set and shows whether it is the chosen one. */
  selected?: boolean | undefined;
  disabled?: boolean | undefined;
  onClick: () => void;
}

/** A wide button that explains itself. */
export function Choice({ title, hint, icon: Icon, selected, disabled, onClick }: ChoiceProps) {
  return (
    <button type="button" class="choice" aria-pressed={selected} disabled={disabled} onClick={onClick}>
      {Icon && <Icon size={30} aria-hidden="true" />}
      <Titled title={title} hint={hint} />
      {selected && <Check strokeWidth={3} aria-hidden="true" />}
    </button>
  );
}

function Titled({ title, hint }: { title: string; hint: ComponentChildren }) {
  return (
    <span class="titled">
      <strong>{title}</strong>
      {hint && <span class="muted small">{hint}</span>}
    </span>
  );
}
