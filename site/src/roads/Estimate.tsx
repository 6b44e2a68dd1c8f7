import { useState } from "preact/hooks";
import type { Job } from "../core";
import { formatNumber } from "../i18n";
import { NumberField } from "../ui";
import { speedUnit } from "./basis";
import type { RoadFields } from "./edits";
import { text } from "./strings";

/** The detour and the speed, for as much as the job has no table of. */
export function Estimate({ job, onChange }: { job: Job; onChange: (part: RoadFields) => void }) {
  const [kmh, unit] = speedUnit();
  return (
    <div class="columns">
      {!job.distances?.length && (
        <Bounded
          name="detour"
          label={text.detour}
          hint={text.detourHint}
          range={[1, 5]}
          usual={1}
          value={job.detour}
          onChange={(detour = 1) => onChange({ detour })}
        />
      )}
      {!job.durations?.length && (
        <Bounded
          name="speed_kmh"
          label={text.speed}
          hint={text.speedHint}
          unit={unit}
          range={[5, Math.floor(150 / kmh)]}
          usual={40 / kmh}
          value={job.speed_kmh && job.speed_kmh / kmh}
          onChange={(speed) => onChange({ speed_kmh: speed && speed * kmh })}
        />
      )}
    </div>
  );
}

interface BoundedProps {
  name: string;
  label: string;
  hint: string;
  unit?: string;
  range: [least: number, most: number];
  usual: number;
  value: number | undefined;
  onChange: (value: number | undefined) => void;
}

/** Keeps a number that is out of range in the field, and out of the job. */
function Bounded({ range: [least, most], usual, value, onChange, ...field }: BoundedProps) {
  const [refused, setRefused] = useState<number>();
  return (
    <NumberField
      {...field}
      placeholder={formatNumber(usual)}
      value={refused ?? value}
      error={refused === undefined ? undefined : text.fromTo(formatNumber(least), formatNumber(most))}
      onChange={(typed) => {
        const fits = typed === undefined || (typed >= least && typed <= most);
        setRefused(fits ? undefined : typed);
        if (fits) onChange(typed);
      }}
    />
  );
}
