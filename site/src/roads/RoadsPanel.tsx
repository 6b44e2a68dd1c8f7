import { encode } from "@msgpack/msgpack";
import { Download, FolderOpen, Route, Trash2, X } from "lucide-preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Job } from "../core";
import type { Table } from "../core/generated/roads";
import { FileButton } from "../intake";
import { ask, Banner, Button, Card, download, ProgressBar, TextField } from "../ui";
import { describeBasis, useBasis } from "./basis";
import { fetchTable, findOffer, keepPairingCode, type Offer, readTable } from "./client";
import { Estimate } from "./Estimate";
import { type RoadFields, samePlaces, withUsualDetour } from "./edits";
import { Findings } from "./Findings";
import { text } from "./strings";

interface Props {
  job: Job;
  onChange: (part: RoadFields) => void;
}

/** JSON of a larger table may be over the limit for a job's file. */
const mostStopsAsJSON = 1000;

export function RoadsCard(props: Props) {
  return (
    <Card title={text.title}>
      <RoadsPanel {...props} />
    </Card>
  );
}

/** For the top of a page on which stops are moved, and whose panel may be out of sight. */
export function OutdatedRoads({ job }: { job: Job }) {
  return useBasis(job)?.outdated ? <Outdated /> : null;
}

function Outdated() {
  return (
    <Banner tone="warn" title={text.outdated}>
      {text.outdatedHint}
    </Banner>
  );
}

/** Says what the job's kilometres and times rest on, and offers better. */
export function RoadsPanel({ job, onChange }: Props) {
  const basis = useBasis(job);
  const [offer, setOffer] = useState<Offer>();
  const [work, setWork] = useState<{ stop: AbortController; share: number }>();
  const [failure, setFailure] = useState<string>();
  const [fresh, setFresh] = useState<Table>();
  const latest = useRef({ job, onChange });
  latest.current = { job, onChange };
  useEffect(() => void findOffer().then(setOffer), []);
  useEffect(() => () => work?.stop.abort(), [work?.stop]);

  async function take(source: string, read: (cancel: AbortSignal, report: (share: number) => void) => Promise<Table>) {
    const stop = new AbortController();
    const report = (share: number) => setWork({ stop, share });
    report(0);
    setFailure(undefined);
    try {
      const table = await read(stop.signal, report);
      if (stop.signal.aborted) return;
      if (!samePlaces(job, latest.current.job)) throw new Error(text.outdatedHint);
      latest.current.onChange({ distances: table.distances, durations: table.durations, road_source: source });
      setFresh(table);
    } catch (error) {
      if (!stop.signal.aborted) setFailure(error instanceof Error ? error.message : String(error));
    } finally {
      setWork((now) => (now?.stop === stop ? undefined : now));
    }
  }
  function cancel() {
    work?.stop.abort();
    setWork(undefined);
  }
  async function forget() {
    if (!(await ask({ title: text.forgetQuestion, confirm: text.forget, danger: true }))) return;
    const none = { distances: undefined, durations: undefined, road_source: undefined };
    onChange({ ...none, detour: withUsualDetour({ ...job, ...none }).detour });
  }

  const server = offer?.server;
  const hasTable = !!(job.distances?.length || job.durations?.length);
  return (
    <div class="stack roads-panel">
      {basis?.outdated && <Outdated />}
      <p class="road-basis">{basis && (describeBasis(basis) || text.noPositions)}</p>
      <Findings job={job} fresh={fresh} />
      {failure && (
        <Banner tone="danger" title={text.failed}>
          {failure}
        </Banner>
      )}
      {!(job.distances?.length && job.durations?.length) && <Estimate job={job} onChange={onChange} />}
      {offer?.locked && <PairingField onOffer={setOffer} />}
      {work ? (
        <>
          <ProgressBar label={text.asking} value={work.share} />
          <div class="row">
            <Button icon={X} onClick={cancel}>
              {text.cancel}
            </Button>
          </div>
        </>
      ) : (
        <div class="row">
          {server && (
            <Button icon={Route} onClick={() => take(server, (...rest) => fetchTable(job, ...rest))}>
              {text.ask(server)}
            </Button>
          )}
          <FileButton
            name="roads"
            icon={FolderOpen}
            onFile={(file) => take(file.name.slice(0, 100), () => readTable(job, file))}
          >
            {text.open}
          </FileButton>
          {hasTable && (
            <Button icon={Download} onClick={() => saveJob(job)}>
              {text.save}
            </Button>
          )}
          {(hasTable || basis?.outdated) && (
            <Button icon={Trash2} onClick={forget}>
              {text.forget}
            </Button>
          )}
        </div>
      )}
      {offer && !offer.locked && <p class="muted small">{server ? text.askHint : text.noServer}</p>}
    </div>
  );
}

function PairingField({ onOffer }: { onOffer: (offer: Offer) => void }) {
  const [code, setCode] = useState("");
  async function tryCode(typed: string) {
    setCode(typed);
    keepPairingCode(typed);
    const offer = await findOffer();
    if (offer.server) onOffer(offer);
  }
  return <TextField name="roads-code" label={text.code} hint={text.codeHint} value={code} onChange={tryCode} />;
}

function saveJob(whole: Job): void {
  // A fleet's job holds a vehicle of no size, which a file must leave out.
  const job = { ...whole, vehicle: whole.vehicle.length_mm > 0 ? whole.vehicle : undefined };
  const packed = job.scan || (job.stops?.length ?? 0) > mostStopsAsJSON;
  const content = packed ? encode(job, { ignoreUndefined: true }).slice() : JSON.stringify(job);
  download(`${job.id || "job"}.${packed ? "msgpack" : "json"}`, new Blob([content]));
}
