import { ClipboardList, FileDown, FileSpreadsheet, FileText, Lock, MapPin, Printer, Send, Tags } from "lucide-preact";
import { useState } from "preact/hooks";
import { useDeparture } from "../departure";
import { formatPercent } from "../i18n";
import { PackingList, packingText, savePackingLists, useFigures } from "../overview";
import type { Session } from "../run";
import { attempt, Button, Page, PaperLanguage, Segmented, Spinner } from "../ui";
import { DriverView } from "./DriverView";
import { Files } from "./Files";
import { proofParts } from "./Proof";
import { unloadingParts } from "./roundPaper";
import { SendDialog } from "./SendDialog";
import { Sheet, sheetParts } from "./Sheet";
import { shipmentsOf } from "./shipments";
import { text } from "./strings";
import { labelAsked } from "./units/LabelButton";
import { useUnitPapers } from "./units/useUnitPapers";
import { usePaper } from "./usePaper";
import "./reports.css";

const tabs = [
  { value: "sheet", icon: FileText },
  { value: "packing", icon: ClipboardList },
  { value: "driver", icon: MapPin },
  { value: "units", icon: Tags },
  { value: "proof", icon: Lock },
  { value: "files", icon: FileDown },
] as const;

export function ReportsScreen({ session }: { session: Session }) {
  const figures = useFigures(session);
  const [tab, setTab] = useState<(typeof tabs)[number]["value"]>(
    labelAsked.peek() ? "units" : session.state.value.seal ? "proof" : "sheet",
  );
  const { departure, fresh } = useDeparture(session, tab === "proof");
  const proof = departure && fresh && figures ? proofParts(session, departure, figures) : undefined;
  const units = useUnitPapers(tab === "units" ? figures : undefined);
  const sheet = figures && (() => sheetParts(figures));
  const driver = figures && (() => unloadingParts(figures));
  const seal = session.state.value.seal?.number;
  const packing =
    figures &&
    (() =>
      shipmentsOf(figures, seal).map((one) => (
        <PackingList key={one.name} products={figures.products} shipment={one} />
      )));
  const ready = { sheet, packing, driver, units: units.parts, proof: proof && (() => proof), files: sheet }[tab];
  const [sending, setSending] = useState(false);
  const { progress, print } = usePaper(() => ready?.() ?? []);
  const actions = (
    <>
      <Segmented
        label={text.report}
        hideLabel
        options={tabs
          .filter(({ value }) => value !== "units" || figures?.units.size)
          .map((one) => ({ ...one, label: one.value === "packing" ? packingText.title : text.tabs[one.value] }))}
        value={tab}
        onChange={setTab}
      />
      {figures && tab === "packing" && (
        <Button
          icon={FileSpreadsheet}
          onClick={() =>
            attempt(() => savePackingLists(figures.name, figures.products, () => shipmentsOf(figures, seal)))
          }
        >
          {packingText.save}
        </Button>
      )}
      {tab === "driver" && (
        <Button icon={Send} disabled={!figures} onClick={() => setSending(true)}>
          {text.send}
        </Button>
      )}
      <Button
        variant="primary"
        icon={Printer}
        disabled={!ready || progress !== undefined}
        onClick={() => attempt(print)}
      >
        {progress === undefined ? text.print : text.preparing(formatPercent(progress))}
      </Button>
    </>
  );
  return (
    <Page class="no-print reports-screen" title={text.title} actions={actions}>
      <div class="paper-language">
        <PaperLanguage />
      </div>
      {!ready && <Spinner label={text.opening} />}
      {tab === "proof" && proof && <div class="card reports-sheet">{proof}</div>}
      {figures && tab === "sheet" && (
        <div class="card">
          <Sheet figures={figures} />
        </div>
      )}
      {packing && tab === "packing" && <div class="card reports-sheet">{packing()}</div>}
      {figures && tab === "driver" && <DriverView figures={figures} />}
      {units.view}
      {figures && tab === "files" && <Files session={session} figures={figures} />}
      {sending && <SendDialog session={session} onClose={() => setSending(false)} />}
    </Page>
  );
}
