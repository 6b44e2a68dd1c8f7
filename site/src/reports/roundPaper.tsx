import type { VNode } from "preact";
import { formatTime } from "../i18n";
import type { Figures } from "../overview";
import { adoptStyle } from "./adoptStyle";
import { BeforeLeaving, RoundWarnings, roundLine, WayHome } from "./RoundSummary";
import { roundOf } from "./round";
import { text } from "./strings";
import { joined, VisitCard } from "./Visit";

/** The unloading list for the printer, in parts that are each quick to draw. */
export function unloadingParts(figures: Figures): VNode[] {
  adoptStyle(paperStyle);
  const round = roundOf(figures);
  return [
    <div class="round">
      <h2>{figures.name}</h2>
      <p>{joined(text.unloadingList, roundLine(figures), formatTime(Date.now()))}</p>
      <RoundWarnings figures={figures} />
      <BeforeLeaving {...{ figures, round }} open />
    </div>,
    ...round.visits.map((visit) => (
      <div class="round">
        <VisitCard {...{ figures, visit }} />
      </div>
    )),
    <div class="round">
      <WayHome {...{ figures, round }} />
    </div>,
  ];
}

/** One row a stop. It is text, and not a style sheet of the app, because the driver's file prints by it too. */
export const paperStyle = `@media print {
.round.round { --font-body: 8.5pt; --font-small: 8pt; margin: 0; font-size: 8.5pt; line-height: 1.2; overflow-wrap: anywhere; }
.round h2 { font-size: 14pt; }
.round h3 { font-size: 9.5pt; line-height: 1.2; }
.round :is(h3, h4, p, dd, ul, figure) { margin: 0; }
.round .small { font-size: 8pt; }
.round .banner { display: block; min-height: 0; margin: 2px 0; padding: 2px 5px; border-radius: 3px; }
.round .banner > svg, .round-before > summary { display: none; }
.round .banner-text, .round .banner-text * { display: inline; margin-inline-end: 0.5em; font-size: inherit; }
.round .overview-verdict { display: block; }
.round .reports-facts { margin: 3px 0; gap: 0 16px; }
.round .reports-facts :is(dt, dd) { display: inline; margin-inline-end: 0.4em; }
.round-before { margin-bottom: 4px; }
.round-before::details-content { content-visibility: visible; }
.round-visit { display: grid; grid-template-columns: 19mm 3fr 2fr 23mm; align-items: start; gap: 0 2mm; padding: 2px 0; border-top: 1px solid #000; break-inside: avoid; }
.round-when { display: flex; flex-wrap: wrap; align-items: center; gap: 2px 4px; font-size: 10pt; }
.round-when::after { content: ""; order: 1; width: 4mm; height: 4mm; border: 1px solid #000; }
.round-when .overview-chip { min-width: 1.8em; height: auto; padding: 0 2px; font-size: 9pt; text-align: center; print-color-adjust: exact; }
.round .round-late { order: 2; padding: 0 2px; border: 1.5px solid #b3120f; background: none; color: #b3120f; font-size: 8pt; }
.round-who > :is(h3, .round-priority, .round-address, .round-needs, .round-note) { display: inline; margin-inline-end: 0.5em; }
.round-who .muted { color: inherit; }
.round-needs, .round-rest { font-weight: 700; }
.round-note { font-style: italic; }
.round-ids { font-size: 7.5pt; }
.round-visit > :is(.round-rest, .reports-securing) { grid-column: 1 / -1; }
.round-visit .reports-picture { max-height: 12mm; }
.round-visit figcaption.small { font-size: 6pt; line-height: 1; }
.round-visit figcaption strong, .round .reports-securing figure { display: none; }
.round .reports-securing { display: block; margin: 2px 0 0; padding: 0 0 0 4px; border: 0; border-left: 3px solid #b3120f; border-radius: 0; font-size: 8pt; }
.round .reports-securing :is(h4, ul, li) { display: inline; margin: 0 0.5em 0 0; padding: 0; font-size: inherit; }
.round .reports-securing h4 { color: #b3120f; }
.round-home { padding-top: 2px; border-top: 1px solid #000; }
}`;
