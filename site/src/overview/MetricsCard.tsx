import { Check } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import type { Plan } from "../core/types";
import { formatNumber, formatPercent } from "../i18n";
import type { Baseline, Session } from "../run";
import { metricText } from "./strings";

const rows = [
  { name: "density", moreIsBetter: true },
  { name: "vu", moreIsBetter: true },
  { name: "evu", moreIsBetter: false },
  { name: "vpr", moreIsBetter: false },
  { name: "m2", moreIsBetter: true },
  { name: "dsc", moreIsBetter: true },
] as const;

/** The research measures, which few need: the paper's plan is made only once they are opened. */
export function MetricsCard(props: { plan: Plan; session: Session }) {
  const [open, setOpen] = useState(false);
  return (
    <details class="card disclosure overview-method" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{metricText.title}</summary>
      {open && <Comparison {...props} />}
    </details>
  );
}

/** The paper's plan depends on the parcels, the obstacles and the route, and not on how far the search has got. */
function useBaseline(session: Session): Baseline | undefined {
  const { route, pieces, scanned, held } = session.state.value;
  const [baseline, setBaseline] = useState<Baseline>();
  useEffect(() => {
    const abort = new AbortController();
    session.baseline(abort.signal).then(setBaseline, (error) => abort.signal.aborted || reportError(error));
    return () => abort.abort();
  }, [session, route, pieces, scanned, held.length]);
  return baseline;
}

function Comparison({ plan, session }: { plan: Plan; session: Session }) {
  const baseline = useBaseline(session);
  const placed = plan.placements.length;
  const comparable = baseline?.placed === placed;
  return (
    <>
      <p class="muted small">
        {metricText.hint} {baseline && !comparable && metricText.unequal}
      </p>
      <table class="table overview-metrics">
        <thead>
          <tr>
            <th>{metricText.measure}</th>
            <th>{metricText.ours}</th>
            <th>{metricText.paper}</th>
          </tr>
        </thead>
        <tbody>
          <tr data-metric="placed">
            <th scope="row">{metricText.placed}</th>
            <Pair
              ours={placed}
              theirs={baseline?.placed}
              whole={placed + plan.unplaced.length}
              format={formatNumber}
              better={1}
            />
          </tr>
          {rows.map(({ name, moreIsBetter }) => (
            <tr key={name} data-metric={name}>
              <th scope="row">
                {metricText.metrics[name].name}
                <span class="muted small">
                  {metricText.metrics[name].meaning} {moreIsBetter ? metricText.higher : metricText.lower}
                </span>
              </th>
              <Pair
                ours={plan.metrics[name]}
                theirs={baseline?.metrics[name]}
                whole={1}
                format={(share) => formatPercent(share, 1)}
                // A load takes less room when it leaves parcels behind, which is no merit.
                better={moreIsBetter ? 1 : comparable ? -1 : 0}
              />
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

interface PairProps {
  ours: number;
  theirs: number | undefined;
  whole: number;
  format: (value: number) => string;
  /** 1 if more is better, -1 if less is, 0 if neither. */
  better: number;
}

function Pair({ ours, theirs, whole, format, better }: PairProps) {
  const lead = theirs === undefined || format(ours) === format(theirs) ? 0 : (ours - theirs) * better;
  const cell = (value: number | undefined, wins: boolean) => (
    <td>
      <span class="overview-figure">
        {value === undefined ? "–" : format(value)}
        {wins && <Check size={20} strokeWidth={3} role="img" aria-label={metricText.better} />}
      </span>
      <span class="overview-bar">
        <span style={{ width: `${(100 * (value ?? 0)) / (whole || 1)}%` }} />
      </span>
    </td>
  );
  return (
    <>
      {cell(ours, lead > 0)}
      {cell(theirs, lead < 0)}
    </>
  );
}
