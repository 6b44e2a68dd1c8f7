import type { LucideIcon } from "lucide-preact";
import type { ButtonHTMLAttributes } from "preact";
import "./button.css";

interface ButtonProps extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, "class" | "icon" | "size"> {
  /** One `primary` a screen; `quiet` has no outline. */
  variant?: "primary" | "secondary" | "quiet" | "good" | "danger" | undefined;
  icon?: LucideIcon | undefined;
  large?: boolean | undefined;
  class?: string | undefined;
}

export function Button({
  variant = "secondary",
  icon: Icon,
  large,
  class: extra = "",
  children,
  ...rest
}: ButtonProps) {
  return (
    <button type="button" class={`button button-${variant} ${large ? "button-large" : ""} ${extra}`} {...rest}>
      {Icon && <Icon aria-hidden="true" />}
      {children !== undefined && <span>{children}</span>}
    </button>
  );
}

/** A square button whose label is for screen readers and tooltips. */
export function IconButton({ label, class: extra = "", ...rest }: ButtonProps & { label: string; icon: LucideIcon }) {
  return <Button variant="quiet" class={`button-icon ${extra}`} aria-label={label} title={label} {...rest} />;
}
