import type { ComponentChildren } from "preact";
import "./surface.css";

interface SurfaceProps {
  title?: string | undefined;
  /** Controls beside the title. */
  actions?: ComponentChildren;
  class?: string | undefined;
  children?: ComponentChildren;
}

export function Card({ title, actions, class: extra = "", children }: SurfaceProps) {
  return (
    <section class={`card ${extra}`}>
      {(title || actions) && (
        <div class="surface-head">
          {title && <h2>{title}</h2>}
          {actions && <div class="row">{actions}</div>}
        </div>
      )}
      {children}
    </section>
  );
}

interface PageProps extends SurfaceProps {
  title: string;
  /** The way onward, kept in sight at the foot of the screen. */
  footer?: ComponentChildren;
}

/** A screen that scrolls. */
export function Page({ title, actions, footer, class: extra = "", children }: PageProps) {
  return (
    <>
      <div class={`page ${extra}`}>
        <div class="surface-head">
          <h1>{title}</h1>
          {actions && <div class="row no-print">{actions}</div>}
        </div>
        {children}
      </div>
      {footer && <div class="page-footer no-print">{footer}</div>}
    </>
  );
}
