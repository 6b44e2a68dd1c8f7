import { ClipboardList, FileArchive, FileSpreadsheet, FileText, Printer, Smartphone } from "lucide-preact";
import { render, type VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { onPaper, paperLanguage } from "../i18n";
import { PackingList, packingText, savePackingLists } from "../overview";
import { productsIn } from "../products";
import { ask, attempt, Choice, Dialog, download, PaperLanguage, ProgressBar } from "../ui";
import { loadSheets, stopsCSV, type TripPapers, tripsZip } from "./exports";
import { Paper } from "./Paper";
import { shipmentsOf } from "./shipments";
import type { Dispatch } from "./state";
import { dayText } from "./strings";
import type { TripState } from "./trips";

interface ExportProps {
  plan: Dispatch;
  name: string;
  trips: readonly TripState[];
  papers: TripPapers;
  onChange: () => void;
  onClose: () => void;
}

export function ExportDialog({ plan, name, trips, papers, onChange, onClose }: ExportProps) {
  const [packed, setPacked] = useState<number>();
  const busy = packed !== undefined;
  const sheets = useRef<HTMLDivElement>(null);
  const [paper, code] = [useRef<HTMLDivElement>(null), paperLanguage()];
  function putOnPaper(draw: () => VNode) {
    // Drawn apart and copied, so that no part of it is drawn again in the screen's language.
    const holder = document.createElement("div");
    onPaper(() => render(draw(), holder));
    sheets.current?.replaceChildren();
    paper.current?.replaceChildren(...(holder.firstChild?.cloneNode(true).childNodes ?? []));
    render(null, holder);
  }
  const day = () => <Paper {...{ plan, name, trips }} />;
  // The browser's own menu prints the day. A tablet reads a chosen paper long after `print` returns, so that one stays.
  const chosen = useRef(false);
  useLayoutEffect(() => {
    if (!chosen.current) putOnPaper(day);
  }, [plan, name, trips, code]);
  const products = () => productsIn([...plan.job.parcels, ...trips.flatMap(({ parcels }) => parcels)], plan.job.units);
  function packingLists() {
    const all = products();
    return (
      <div>
        {shipmentsOf(plan, trips).map((one) => (
          <PackingList key={one.name} products={all} shipment={one} />
        ))}
      </div>
    );
  }
  function printOut(draw: () => VNode) {
    chosen.current = true;
    putOnPaper(draw);
    print();
  }
  async function printSheets() {
    chosen.current = true;
    setPacked(0);
    await attempt(async () => {
      sheets.current?.replaceChildren(...(await loadSheets(trips, { job: plan.job, papers, onProgress: setPacked })));
      paper.current?.replaceChildren();
      print();
    });
    setPacked(undefined);
  }
  const saveLists = () => attempt(() => savePackingLists(name, products(), () => shipmentsOf(plan, trips)));
  async function saveZip(withRuns: boolean) {
    if (withRuns && !(await ask(dayText.handOverAll))) return;
    setPacked(0);
    await attempt(async () =>
      download(`${name}.zip`, await tripsZip(trips, { job: plan.job, papers, withRuns, onProgress: setPacked })),
    );
    setPacked(undefined);
    onChange();
  }
  const saveStops = () => download(`${name} stops.csv`, stopsCSV(plan.job, trips, plan.result?.unplaced ?? []));
  return (
    <>
      <div ref={paper} class="fleet-paper" lang={code} />
      <div ref={sheets} class="fleet-sheets" />
      <Dialog title={dayText.printOrExport} onClose={busy ? undefined : onClose}>
        <PaperLanguage />
        <Choice icon={Printer} {...dayText.exports.print} disabled={busy} onClick={() => printOut(day)} />
        <Choice
          icon={ClipboardList}
          {...packingText.fleetPrint}
          disabled={busy}
          onClick={() => printOut(packingLists)}
        />
        <Choice icon={FileText} {...packingText.fleetSheets} disabled={busy} onClick={printSheets} />
        <Choice icon={FileSpreadsheet} {...packingText.fleetWorkbook} disabled={busy} onClick={saveLists} />
        <Choice icon={FileSpreadsheet} {...dayText.exports.stops} disabled={busy} onClick={saveStops} />
        <Choice icon={Smartphone} {...dayText.exports.drivers} disabled={busy} onClick={() => saveZip(false)} />
        <Choice icon={FileArchive} {...dayText.exports.runs} disabled={busy} onClick={() => saveZip(true)} />
        {busy && <ProgressBar label={dayText.packing} value={packed} />}
      </Dialog>
    </>
  );
}
