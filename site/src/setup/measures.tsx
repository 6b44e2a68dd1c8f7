import type { Fault } from "../core/types";
import { lengthInUnits, lengthToMM, units, weightInUnits, weightToKG, weightUnit } from "../i18n";
import { NumberField } from "../ui";
import { faultAt } from "./faults";
import { timeText } from "./strings";

interface MeasureProps {
  label: string;
  hint?: string | undefined;
  /** The field's path in the job. It names the input, and finds its fault. */
  place: string;
  faults: readonly Fault[];
  value: number | undefined;
  /** What an empty field stands for. */
  fallback?: number | string | undefined;
  onChange: (value: number | undefined) => void;
}

// Far beyond every limit, yet still an integer for the core, which then names the real limit.
const largest = 1e9;
// Absorbs the error of binary fractions: 2.3 cm is 23 mm, not 23.000000000000004.
const slack = 1e-6;

/** A fraction of a millimetre makes a thing larger and room smaller, so that what is planned fits. */
function wholeMM(length: number, room: boolean): number {
  const mm = Math.max(-largest, Math.min(largest, lengthToMM(length)));
  return (room ? Math.floor(mm + slack) : Math.ceil(mm - slack)) + 0;
}

/** The shortest decimal that gives the same millimetres when typed again, so 12 in stays 12 and nothing drifts. */
function shortestLength(mm: number, room: boolean): number {
  const exact = lengthInUnits(mm);
  const candidates = [1, 10, 100].flatMap((scale) => [Math.floor, Math.ceil].map((cut) => cut(exact * scale) / scale));
  return candidates.find((length) => wholeMM(length, room) === mm) ?? exact;
}

interface Scale {
  unit?: string | undefined;
  show: (stored: number) => number;
  store: (typed: number) => number;
}

function ScaledField({
  label,
  hint,
  place,
  faults,
  value,
  fallback,
  onChange,
  unit,
  show,
  store,
}: MeasureProps & Scale) {
  return (
    <NumberField
      key={unit}
      {...{ label, hint, unit }}
      name={place}
      error={faultAt(faults, place, (bound) => Number(show(bound).toFixed(3)))}
      placeholder={typeof fallback === "number" ? String(Number(show(fallback).toFixed(3))) : fallback}
      value={value === undefined ? undefined : show(value)}
      onChange={(typed) => onChange(typed === undefined ? undefined : store(typed))}
    />
  );
}

/** Millimetres, shown in the chosen unit. `room` marks a measure of free space. */
export function LengthField({ room = false, ...field }: MeasureProps & { room?: boolean | undefined }) {
  return (
    <ScaledField
      {...field}
      unit={units.value}
      show={(mm) => shortestLength(mm, room)}
      store={(length) => wholeMM(length, room)}
    />
  );
}

export function WeightField(field: MeasureProps) {
  return <ScaledField {...field} unit={weightUnit()} show={weightInUnits} store={weightToKG} />;
}

export function ShareField(field: MeasureProps) {
  return <ScaledField {...field} unit="%" show={(share) => share * 100} store={(percent) => percent / 100} />;
}

export function CountField(field: MeasureProps) {
  const store = (count: number) => (Number.isInteger(count) ? Math.min(count, largest) : Number.NaN);
  return <ScaledField {...field} show={Number} store={store} />;
}

export function PlainField(field: MeasureProps & { unit?: string }) {
  return <ScaledField {...field} show={Number} store={Number} />;
}

/** A value that is stored `per` times as large as it is shown. */
export function RatioField({ per, ...field }: MeasureProps & { unit: string; per: number }) {
  return <ScaledField {...field} show={(stored) => stored / per} store={(typed) => typed * per} />;
}

export function MinutesField(field: MeasureProps) {
  return <RatioField {...field} unit={timeText.minutes} per={60} />;
}

export function HoursField(field: MeasureProps) {
  return <RatioField {...field} unit={timeText.hours} per={3600} />;
}

interface Sized {
  length_mm: number;
  width_mm: number;
  height_mm: number;
}

interface SizeProps {
  labels: Readonly<Record<keyof Sized, string>>;
  place: string;
  faults: readonly Fault[];
  value: Sized;
  room?: boolean;
  onChange: (change: Partial<Sized>) => void;
}

/** Length, width and height. A size of 0 is one that has not been given yet. */
export function SizeFields({ labels, place, faults, value, room = false, onChange }: SizeProps) {
  return (["length_mm", "width_mm", "height_mm"] as const).map((side) => (
    <LengthField
      key={side}
      {...{ faults, room }}
      label={labels[side]}
      place={`${place}.${side}`}
      value={value[side] === 0 ? undefined : value[side]}
      onChange={(mm) => onChange({ [side]: mm ?? 0 })}
    />
  ));
}
