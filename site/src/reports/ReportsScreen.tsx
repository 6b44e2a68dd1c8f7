import { FileDown, FileText, MapPin, Printer } from "lucide-preact";
import { render } from "preact";
import { useEffect, useState } from "preact/hooks";
import { type Figures, useFigures } from "../overview";
import type { Session } from "../run";
import { Button, Page, Segmented, Spinner } from "../ui";
import { DriverView } from "./DriverView";
import { Files } from "./Files";
import { Sheet } from "./Sheet";
import { text } from "./strings";
import "./reports.css";

const tabs = [
  { value: "sheet", icon: FileText },
  { value: "driver", icon: MapPin },
  { value: "files", icon: FileDown },
] as const;

export function ReportsScreen({ session }: { session: Session }) {
  const figures = useFigures(session);
  const [tab, setTab] = useState<(typeof tabs)[number]["value"]>("sheet");
  usePrintedSheet(figures);
  const actions = (
    <>
      <Segmented
        label={text.report}
        hideLabel
        options={tabs.map((one) => ({ ...one, label: text.tabs[one.value] }))}
        value={tab}
        onChange={setTab}
      />
      <Button variant="primary" icon={Printer} onClick={() => print()}>
        {text.print}
      </Button>
    </>
  );
  return (
    <Page class="no-print" title={text.title} actions={actions}>
      {!figures && <Spinner label={text.opening} />}
      {figures && tab === "sheet" && (
        <div class="card">
          <Sheet figures={figures} whole={false} />
        </div>
      )}
      {figures && tab === "driver" && <DriverView figures={figures} />}
      {figures && tab === "files" && <Files session={session} figures={figures} />}
    </Page>
  );
}

/** Lays the whole sheet out only while printing, however that was started: it can run to a hundred pages. */
function usePrintedSheet(figures: Figures | undefined): void {
  useEffect(() => {
    if (!figures) return;
    const paper = document.body.appendChild(document.createElement("div"));
    paper.className = "reports-paper";
    const fill = () => render(<Sheet figures={figures} whole />, paper);
    const clear = () => render(null, paper);
    addEventListener("beforeprint", fill);
    addEventListener("afterprint", clear);
    return () => {
      removeEventListener("beforeprint", fill);
      removeEventListener("afterprint", clear);
      clear();
      paper.remove();
    };
  }, [figures]);
}
