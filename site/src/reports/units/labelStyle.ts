/**
 * It is text because the file of labels has it too. One size of label fits A6 and 4 × 6 in, and four times on A4 and
 * Letter. It is black on white alone, for thermal printers.
 */
export const labelStyle = `
.unit-label { box-sizing: border-box; display: flex; flex: none; flex-direction: column; gap: 1.2mm; width: 92mm; height: 132mm; padding: 2mm; overflow: hidden; border: 0.3mm solid #000; background: #fff; color: #000; font: 10pt/1.2 system-ui, sans-serif; overflow-wrap: anywhere; break-inside: avoid; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
.unit-label > * { flex: none; }
.unit-label p { margin: 0; }
.unit-label > svg { width: 100%; height: 15mm; }
.unit-label-line { overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
.unit-label-head { display: grid; grid-template-columns: minmax(0, 1fr) 30mm; align-items: center; }
.unit-label-head svg { width: 30mm; height: 30mm; }
.unit-label-head strong { line-height: 1; font-weight: 800; }
.unit-label > .unit-label-to { flex: 1; min-height: 0; padding-top: 1mm; overflow: hidden; border-top: 0.6mm solid #000; }
.unit-label-stop { display: flex; justify-content: space-between; font-size: 22pt; font-weight: 800; }
.unit-label-name { font-size: 15pt; font-weight: 700; }
.unit-label-address { font-size: 12pt; white-space: pre-line; }
.unit-label-facts { display: flex; justify-content: space-between; padding-top: 1mm; border-top: 0.6mm solid #000; }
.unit-label-facts strong { display: block; font-size: 15pt; }
.unit-label-handling { padding: 1mm; border: 0.6mm solid #000; font-size: 13pt; font-weight: 800; text-align: center; }
.unit-label-handling.unit-ban { background: #000; color: #fff; text-transform: uppercase; }
.unit-label-code { font-size: 8pt; text-align: center; }
.unit-labels { display: flex; flex-wrap: wrap; justify-content: center; gap: 2mm; }
@page unit-sheet { margin: 4mm; }
@page unit-a6 { size: 105mm 148mm; margin: 4mm; }
@page unit-inches { size: 4in 6in; margin: 4mm; }
@media print {
body:has(.unit-labels-sheet) { page: unit-sheet; }
body:has(.unit-labels-a6) { page: unit-a6; }
body:has(.unit-labels-inches) { page: unit-inches; }
:is(.unit-labels, .reports-paper > :has(> .unit-labels)):not(:first-child) { break-before: page; }
}`;
