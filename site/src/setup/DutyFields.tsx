import { Clock } from "lucide-preact";
import { useState } from "preact/hooks";
import type { Break, Duty, Fault, Job } from "../core/types";
import { formatDuration, hourS } from "../i18n";
import { Choice, Switch } from "../ui";
import { edit } from "./draft";
import { describeDuty, dutyOf, neededSkills, noDuty, speedUnit } from "./duty";
import { FormDialog } from "./FormDialog";
import { checkPart } from "./faults";
import { HoursField, MinutesField, PlainField, RatioField } from "./measures";
import { text, timeText } from "./strings";
import { isWholeDay, WindowFields, WordsField, wholeDay } from "./timeFields";

/** The European rule for lorries. */
const usualBreak: Break = { after_s: 4.5 * hourS, length_s: 45 * 60 };
/** The core's `DefaultSpeedKMH`. */
const usualSpeedKMH = 40;

interface DutyProps {
  job: Job;
  /** Goes before each field's name, such as "fleet[0].". */
  prefix: string;
  faults: readonly Fault[];
  value: Duty;
  onChange: (part: Duty) => void;
}

export function DutyFields({ job, prefix, faults, value, onChange }: DutyProps) {
  const field = (name: "max_duration_s" | "cost_per_hour" | "speed_kmh") => ({
    faults,
    label: timeText.fields[name],
    place: prefix + name,
    value: value[name],
    onChange: (typed: number | undefined) => onChange({ [name]: typed }),
  });
  const rest = value.break;
  const restField = (stated: Break, name: keyof Break) => ({
    faults,
    label: timeText.fields[name],
    place: `${prefix}break.${name}`,
    value: stated[name] || undefined,
    onChange: (typed: number | undefined) => onChange({ break: { ...stated, [name]: typed ?? 0 } }),
  });
  const [kmh, unit] = speedUnit();
  return (
    <div class="columns setup-duty">
      <WindowFields
        labels={timeText.shift}
        place={`${prefix}shift_s`}
        faults={faults}
        value={value.shift_s ?? wholeDay}
        onChange={(shift) => onChange({ shift_s: isWholeDay(shift) ? undefined : shift })}
      />
      <HoursField {...field("max_duration_s")} fallback={text.noLimit} />
      <PlainField {...field("cost_per_hour")} fallback={0} />
      <RatioField
        {...field("speed_kmh")}
        unit={unit}
        per={kmh}
        fallback={(prefix && job.speed_kmh) || usualSpeedKMH}
        hint={job.durations?.length ? timeText.speedUnused : undefined}
      />
      <div class="columns setup-whole-row setup-level">
        <Switch
          label={timeText.takesBreak}
          hint={
            rest ? undefined : timeText.breakOf(formatDuration(usualBreak.length_s), formatDuration(usualBreak.after_s))
          }
          checked={!!rest}
          onChange={(on) => onChange({ break: on ? usualBreak : undefined })}
        />
        {rest && <MinutesField {...restField(rest, "length_s")} />}
        {rest && <HoursField {...restField(rest, "after_s")} />}
      </div>
      <WordsField
        label={timeText.fields.skills}
        place={`${prefix}skills`}
        faults={faults}
        value={value.skills}
        offered={neededSkills(job)}
        onChange={(skills) => onChange({ skills })}
      />
    </div>
  );
}

/** The duty of a job's one vehicle: one line, until it is wanted. */
export function DutyChoice({ job }: { job: Job }) {
  const [editing, setEditing] = useState(false);
  const duty = dutyOf(job, job.vehicle);
  return (
    <>
      <Choice
        icon={Clock}
        title={timeText.duty}
        hint={describeDuty(duty) || timeText.dutyHint}
        onClick={() => setEditing(true)}
      />
      {editing && (
        <FormDialog<Duty>
          wide
          title={timeText.duty}
          initial={duty}
          check={checkPart}
          onSave={(stated) => edit((now) => ({ ...now, ...stated, vehicle: { ...now.vehicle, ...noDuty } }))}
          onClose={() => setEditing(false)}
        >
          {(value, onChange, faults) => <DutyFields prefix="" {...{ job, value, faults, onChange }} />}
        </FormDialog>
      )}
    </>
  );
}
