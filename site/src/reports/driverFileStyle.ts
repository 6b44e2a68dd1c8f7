/** The driver's file is read on a phone, in sunlight, with one hand. */
export const driverFileStyle = `
* { box-sizing: border-box; }
body { margin: 0; background: #fff; color: #0d1623; font: 18px/1.3 system-ui, sans-serif; overflow-wrap: anywhere; -webkit-text-size-adjust: 100%; }
h1, h2, h3, h4, p, dd, figure { margin: 0; }
h1 { font-size: 1em; }
.muted { color: #3d4a5c; }
.small { font-size: 15px; }
.reports-facts { display: flex; flex-wrap: wrap; gap: 8px 24px; }
.reports-facts dd { font-weight: 700; }
.reports-picture { display: block; width: 100%; max-height: 60vh; }
.reports-caption { display: flex; justify-content: space-between; }
.banner { display: flex; gap: 10px; margin-block: 6px; padding: 8px; border-radius: 10px; background: #fff0c9; }
.banner > svg { flex: none; }
.tone-good { background: #dcf5e5; }
.tone-neutral { background: #e3e8ef; }
.tone-danger { background: #ffe7e4; }
.overview-chip { flex: none; min-width: 1.8em; padding: 0.1em 0.3em; border-radius: 7px; font-weight: 700; text-align: center; }
@page { margin: 12mm; }
@media print { .round-bar, .round-links, .round-other-maps, .round-each, nav { display: none; } }
@media screen {
main { max-width: 720px; margin: auto; }
header, footer, .round-visit { padding: 8px 12px; }
article, footer { min-height: 100vh; min-height: 100dvh; border-top: 3px solid #0d1623; }
article { display: flex; flex-direction: column; }
a { color: #0b4fb3; }
summary { padding-block: 17px; font-size: 17px; font-weight: 600; cursor: pointer; }
header { padding-bottom: 0; }
.round-priority { white-space: nowrap; }
.round-due, .round-priority { color: #b3120f; }
.round-before[open] { padding-bottom: 12px; }
.round-visit { flex: 1; }
.round-when { display: flex; flex-wrap: wrap; align-items: center; gap: 4px 10px; font-size: 26px; }
.round-late { padding: 2px 8px; border-radius: 6px; background: #b3120f; color: #fff; font-size: 17px; white-space: nowrap; }
h3 { margin-top: 4px; font-size: 22px; }
.round-address, .round-note { white-space: pre-line; }
.round-address, .round-needs, .round-rest { font-weight: 600; }
.round-note, .round-rest { margin-block: 6px; padding: 6px 10px; border-radius: 8px; background: #fff0c9; }
.round-rest { background: #e3e8ef; }
.round-links, .round-bar { display: flex; flex-wrap: wrap; gap: 8px; }
.round-links { margin-top: 8px; }
.round-links a, .round-bar > :is(a, label) { display: flex; align-items: center; justify-content: center; gap: 8px; min-width: 56px; min-height: 56px; border: 2px solid #0d1623; border-radius: 10px; color: inherit; font-weight: 700; text-decoration: none; }
.round-links a { flex: 1 1 auto; padding-inline: 10px; }
a.round-main { flex-grow: 1; border-color: #0b4fb3; background: #0b4fb3; color: #fff; }
.round-other-maps { display: flex; gap: 8px; margin-block: 8px; }
.round-other-maps a { display: flex; flex: 1; align-items: center; justify-content: center; min-height: 56px; padding-inline: 4px; border: 2px solid #0d1623; border-radius: 10px; color: inherit; font-weight: 700; text-align: center; text-decoration: none; }
.round-cargo { margin-block: 2px 8px; }
.round-unit { margin-block: 6px; padding: 6px 10px; border: 2px solid #0d1623; border-radius: 8px; }
.round-unit em { display: block; font-style: normal; }
.round-ids { font-size: 15px; }
.round-visit > figure { max-width: 300px; margin-inline: auto; }
.round-visit > figure .reports-picture { max-height: 110px; }
.round-bar { position: sticky; bottom: 0; padding: 8px 12px; border-top: 1px solid #cfd6e0; background: #fff; }
.round-bar > strong { width: 100%; font-size: 15px; }
.round-bar > label { flex: 1 1 auto; gap: 4px; white-space: nowrap; }
.round-bar input { width: 26px; height: 26px; margin: 0; accent-color: #0a6b35; }
.round-bar label:has(:checked) { border-color: #0a6b35; background: #dcf5e5; }
article:has(:checked) h3 { text-decoration: line-through; }
nav a { display: flex; align-items: center; gap: 10px; min-height: 56px; border-bottom: 1px solid #cfd6e0; color: inherit; text-decoration: none; }
nav a > strong { flex: none; }
nav a::after { color: #0a6b35; font-size: 26px; font-weight: 700; }
.round-name { flex: 1; }
.round-home { margin-block: 12px; }
.reports-securing { margin-block: 8px; padding: 10px; border: 2px solid #b3120f; border-radius: 10px; }
.overview-measures { margin: 6px 0; padding-inline-start: 1.2em; }
.badge { padding: 0 6px; border-radius: 6px; background: #fff0c9; font-size: 15px; }
.reports-unloading { margin: 0; padding: 0; list-style: none; }
.reports-unloading li { display: grid; grid-template-columns: 2.6em 1fr; padding-block: 8px; border-top: 1px solid #cfd6e0; }
.titled { display: flex; flex-direction: column; }
}
`;
