import { Plus, Trash2 } from "lucide-preact";
import { useState } from "preact/hooks";
import type { Fault, Job, Stop } from "../core/types";
import { Banner, Button, Field, IconButton, TextField } from "../ui";
import { edit } from "./draft";
import { neededSkills } from "./duty";
import { allStops, hasTable, withStopsChanged } from "./edits";
import { FormDialog } from "./FormDialog";
import { checkPart, faultAt } from "./faults";
import { CountField, MinutesField } from "./measures";
import { cargoText, timeText } from "./strings";
import { distinctWords, isWholeDay, WindowFields, WordsField, wholeDay } from "./timeFields";

interface VisitProps {
  job: Job;
  stop: Stop;
  place: string;
  faults: readonly Fault[];
  change: (part: Partial<Stop>) => void;
}

/** A window left empty states nothing. */
export function withoutEmptyWindows(stop: Stop): Stop {
  const windows = stop.windows_s?.filter((window) => !isWholeDay(window));
  return { ...stop, windows_s: windows?.length ? windows : undefined };
}

/** When a stop can be served, what that takes, and what its driver should know. */
export function VisitFields({ job, stop, place, faults, change }: VisitProps) {
  const windows = stop.windows_s?.length ? stop.windows_s : [wholeDay];
  // Rows are drawn afresh after a removal, so that none keeps what was being typed in another.
  const [removals, setRemovals] = useState(0);
  function remove(at: number) {
    setRemovals(removals + 1);
    change({ windows_s: windows.toSpliced(at, 1) });
  }
  const field = (name: keyof typeof timeText.stop) => ({
    label: timeText.stop[name],
    place: `${place}.${name}`,
    faults,
  });
  const named = (name: "address" | "contact" | "phone" | "note") => ({
    label: timeText.stop[name],
    name: `${place}.${name}`,
    error: faultAt(faults, `${place}.${name}`),
  });
  return (
    <>
      <div class="columns setup-thirds">
        {(["address", "contact", "phone"] as const).map((name) => (
          <TextField
            key={name}
            {...named(name)}
            value={stop[name] ?? ""}
            onChange={(typed) => change({ [name]: typed || undefined })}
          />
        ))}
      </div>
      {windows.map((window, at) => (
        <div key={`${removals} ${at}`} class="setup-window">
          <WindowFields
            labels={timeText.window}
            place={`${place}.windows_s[${at}]`}
            faults={faults}
            value={window}
            onChange={(typed) => change({ windows_s: windows.with(at, typed) })}
          />
          <IconButton icon={Trash2} label={timeText.removeWindow} onClick={() => remove(at)} />
          {at === windows.length - 1 && (
            <Button
              icon={Plus}
              disabled={isWholeDay(window)}
              onClick={() => change({ windows_s: [...windows, wholeDay] })}
            >
              {timeText.addWindow}
            </Button>
          )}
        </div>
      ))}
      <div class="columns">
        <MinutesField
          {...field("service_s")}
          fallback={0}
          value={stop.service_s}
          onChange={(service_s) => change({ service_s })}
        />
        <CountField
          {...field("priority")}
          hint={timeText.priorityHint}
          fallback={0}
          value={stop.priority}
          onChange={(priority) => change({ priority })}
        />
      </div>
      <WordsField
        {...field("needs")}
        value={stop.needs}
        offered={distinctWords([
          ...neededSkills(job),
          ...[job, ...(job.fleet ?? [])].flatMap(({ skills }) => skills ?? []),
        ])}
        onChange={(needs) => change({ needs })}
      />
      <Field {...named("note")}>
        {(attributes) => (
          <textarea
            {...attributes}
            rows={2}
            value={stop.note ?? ""}
            onInput={({ currentTarget }) => change({ note: currentTarget.value || undefined })}
          />
        )}
      </Field>
    </>
  );
}

/** Gives one service time to all stops that have none. */
export function ServiceDialog({ job, onClose }: { job: Job; onClose: () => void }) {
  const untimed = allStops(job).filter((stop) => !stop.service_s);
  const dropsTable = hasTable(job) && allStops(job).length > (job.stops?.length ?? 0);
  return (
    <FormDialog<Stop>
      title={timeText.serviceForAll}
      initial={{ id: "any" }}
      check={(stop) => checkPart({ stops: [stop] })}
      onSave={({ service_s }) =>
        service_s && edit((now) => withStopsChanged(now, new Map(untimed.map(({ id }) => [id, { service_s }]))))
      }
      onClose={onClose}
    >
      {({ service_s }, change, faults) => (
        <>
          {dropsTable && <Banner tone="warn">{cargoText.dropsTable}</Banner>}
          <MinutesField
            label={timeText.stop.service_s}
            hint={timeText.serviceForAllHint(untimed.length)}
            place="stops[0].service_s"
            faults={faults}
            value={service_s}
            onChange={(typed) => change({ service_s: typed })}
          />
        </>
      )}
    </FormDialog>
  );
}
