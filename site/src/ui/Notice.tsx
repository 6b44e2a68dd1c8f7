import { signal } from "@preact/signals";
import { CircleCheck, Info, LoaderCircle, type LucideIcon, OctagonX, TriangleAlert } from "lucide-preact";
import type { ComponentChildren } from "preact";
import "./notice.css";

export type Tone = "neutral" | "info" | "good" | "warn" | "danger";

// Each tone has a shape of its own, so colour never stands alone.
const icons: Record<Tone, LucideIcon> = {
  neutral: Info,
  info: Info,
  good: CircleCheck,
  warn: TriangleAlert,
  danger: OctagonX,
};

interface NoticeProps {
  tone?: Tone | undefined;
  icon?: LucideIcon | undefined;
  children?: ComponentChildren;
}

interface BannerProps extends NoticeProps {
  title?: string | undefined;
  actions?: ComponentChildren;
}

/** A message that stays for as long as it is true. */
export function Banner({ tone = "info", icon: Icon = icons[tone], title, actions, children }: BannerProps) {
  return (
    <div class={`banner tone-${tone}`} role={tone === "danger" ? "alert" : "status"}>
      <Icon size={28} aria-hidden="true" />
      <div class="banner-text">
        {title && <strong>{title}</strong>}
        {children && <div>{children}</div>}
      </div>
      {actions && <div class="row">{actions}</div>}
    </div>
  );
}

export function Badge({ tone = "neutral", icon: Icon, children }: NoticeProps) {
  return (
    <span class={`badge tone-${tone}`}>
      {Icon && <Icon size="1.2em" strokeWidth={2.5} aria-hidden="true" />}
      {children}
    </span>
  );
}

export function ProgressBar({ label, value, max = 1 }: { label: string; value: number; max?: number }) {
  return <progress class="progress" aria-label={label} value={value} max={max || 1} />;
}

export function Spinner({ label }: { label: string }) {
  return (
    <span class="spinner" role="status">
      <LoaderCircle aria-hidden="true" />
      {label}
    </span>
  );
}

const shown = signal<{ message: string; tone: Tone } | undefined>(undefined);
let timer: ReturnType<typeof setTimeout> | undefined;

/** Says in passing what has just happened. Anything that needs an answer belongs in a banner or a dialog. */
export function toast(message: string, tone: Tone = "info"): void {
  shown.value = { message, tone };
  clearTimeout(timer);
  timer = setTimeout(
    () => {
      shown.value = undefined;
    },
    tone === "danger" ? 8000 : 4000,
  );
}

/** Shows what `toast` says. The shell mounts it once. */
export function Toasts() {
  const notice = shown.value;
  const Icon = icons[notice?.tone ?? "info"];
  return (
    <div class="toasts no-print" role="status">
      {notice && (
        <p class={`toast tone-${notice.tone}`}>
          <Icon aria-hidden="true" />
          {notice.message}
        </p>
      )}
    </div>
  );
}
