import { ChevronLeft, ChevronRight } from "lucide-preact";
import { useMemo, useState } from "preact/hooks";
import { formatClock } from "../i18n";
import { deliveryRank, type Figures, InTurn, type RouteStop, stopSwatch } from "../overview";
import { LoadView } from "../scene";
import { Banner, Card, IconButton, Select, usePages } from "../ui";
import { RoundWarnings, roundLine } from "./RoundSummary";
import { roundOf, type Visit } from "./round";
import { Caveat, LegSecuring } from "./Securing";
import { unloadingOrder } from "./steps";
import { text } from "./strings";
import { ParcelList, StopNotes } from "./Unloading";
import { cargoAt } from "./units/cargo";
import { joined, Late, Rests, VisitFacts, VisitSecuring } from "./Visit";

/** The vehicle as the driver finds it at each stop, with that stop's parcels picked out. */
export function DriverView({ figures }: { figures: Figures }) {
  const { visits, depotLegs } = useMemo(() => roundOf(figures), [figures]);
  const [at, setAt] = useState(0);
  const visit = visits[at];
  if (!visit) return <Banner>{text.nothingLoaded}</Banner>;
  const options = visits.map(({ stop, call }, value) => ({
    value,
    label: joined(
      `${stop.number > 0 ? `${stop.number}. ` : ""}${stop.label}`,
      call && formatClock(call.start_s),
      stop.number >= 0 && cargoAt(figures, stop),
    ),
  }));
  return (
    <Card>
      <RoundWarnings figures={figures} />
      <p class="muted">{roundLine(figures)}</p>
      <div class="reports-stepper">
        <IconButton
          variant="secondary"
          icon={ChevronLeft}
          label={text.previousStop}
          disabled={at === 0}
          onClick={() => setAt(at - 1)}
        />
        <Select label={text.stop} hideLabel name="stop" options={options} value={at} onChange={setAt} />
        <IconButton
          variant="secondary"
          icon={ChevronRight}
          label={text.nextStop}
          disabled={at === visits.length - 1}
          onClick={() => setAt(at + 1)}
        />
      </div>
      <div class="reports-visit">
        <Rests rests={visit.rests} />
        <Late visit={visit} />
        <VisitFacts visit={visit} />
      </div>
      <InTurn>
        {at === 0 && depotLegs.map((after) => <LegSecuring key={after?.id} figures={figures} after={after} />)}
      </InTurn>
      <InTurn>
        <AtStop figures={figures} visit={visit} />
      </InTurn>
    </Card>
  );
}

function AtStop({ figures, visit }: { figures: Figures; visit: Visit }) {
  const { stop } = visit;
  const { vehicle, plan, leaves } = figures;
  const scene = useMemo(() => {
    const aboard = [...plan.placements.keys()].filter((index) => (leaves[index] ?? 0) >= deliveryRank(stop.number));
    const turnOf = new Map(unloadingOrder(stop).map(({ index, number }) => [index, String(number)]));
    return {
      placements: aboard.flatMap((index) => plan.placements[index] ?? []),
      highlight: new Set([...aboard.keys()].filter((shown) => turnOf.has(aboard[shown] ?? -1))),
      colorOf: () => stopSwatch(stop.number).color,
      labelOf: (shown: number) => turnOf.get(aboard[shown] ?? -1),
    };
  }, [plan, leaves, stop]);
  return (
    <div class="reports-driver">
      <div class="stack">
        <div class="reports-scene">
          <LoadView
            label={text.stopPicture(stop.label)}
            vehicle={vehicle}
            scanned={figures.scanned}
            pieces={figures.pieces}
            {...scene}
          />
        </div>
        <StopNotes figures={figures} stop={stop} />
        <InTurn>
          <VisitSecuring figures={figures} visit={visit} />
        </InTurn>
        <Caveat figures={figures} />
      </div>
      <PagedList key={stop.id} figures={figures} stop={stop} />
    </div>
  );
}

function PagedList({ figures, stop }: { figures: Figures; stop: RouteStop }) {
  const { rows, pager } = usePages(unloadingOrder(stop), 20);
  return (
    <div>
      <h2>{text.unloadingOrder}</h2>
      <ParcelList {...{ figures, stop, rows }} />
      {pager}
    </div>
  );
}
