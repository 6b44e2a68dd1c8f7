import { Check, Plus } from "lucide-preact";
import { useState } from "preact/hooks";
import type { Fault, Window } from "../core/types";
import { dayS, formatClock } from "../i18n";
import { Button, TextField } from "../ui";
import { parseClock } from "./clock";
import { faultAt } from "./faults";
import { timeText } from "./strings";

/** What two empty fields stand for. */
export const wholeDay: Window = [0, dayS];

export const isWholeDay = ([from, to]: Window): boolean => from === 0 && to === dayS;

interface ClockProps {
  label: string;
  name: string;
  error?: string | undefined;
  value: number;
  /** The time that an empty field stands for. */
  fallback: number;
  onChange: (seconds: number) => void;
}

function ClockField({ value, fallback, error, onChange, ...field }: ClockProps) {
  const [typed, setTyped] = useState<string>();
  const unreadable = Number.isNaN(value);
  return (
    <div onFocusOut={() => unreadable || setTyped(undefined)}>
      <TextField
        {...field}
        placeholder={fallback === dayS ? "24:00" : formatClock(fallback)}
        error={unreadable ? timeText.notATime : error}
        value={typed ?? (unreadable || value === fallback ? "" : formatClock(value))}
        onChange={(entry) => {
          setTyped(entry);
          onChange(entry.trim() === "" ? fallback : parseClock(entry));
        }}
      />
    </div>
  );
}

interface WindowProps {
  labels: { from: string; to: string };
  place: string;
  faults: readonly Fault[];
  value: Window;
  onChange: (window: Window) => void;
}

export function WindowFields({ labels, place, faults, value: [from, to], onChange }: WindowProps) {
  const fault = faultAt(faults, place, (seconds) => seconds / 3600);
  return (
    <>
      <ClockField
        label={labels.from}
        name={`${place}[0]`}
        value={from}
        fallback={0}
        onChange={(s) => onChange([s, to])}
      />
      <ClockField
        label={labels.to}
        // A fault is of the whole window, unless it is that this is no time at all.
        name={Number.isNaN(to) ? `${place}[1]` : place}
        error={fault && to < from ? timeText.endsEarly : to > 7 * dayS ? fault : undefined}
        value={to}
        fallback={dayS}
        onChange={(s) => onChange([from, s])}
      />
    </>
  );
}

const folded = (word: string) => word.trim().toLowerCase();

/** Each word once. As in the core, case and outer spaces do not count. */
export function distinctWords(words: readonly string[]): string[] {
  return [...new Map(words.filter(folded).map((word) => [folded(word), word.trim()])).values()];
}

interface WordsProps {
  label: string;
  place: string;
  faults: readonly Fault[];
  value: string[] | undefined;
  /** Words that a tap adds or takes away, so that they need not be spelt the same twice. */
  offered: readonly string[];
  onChange: (words: string[] | undefined) => void;
}

export function WordsField({ label, place, faults, value = [], offered, onChange }: WordsProps) {
  const [typed, setTyped] = useState<string>();
  function change(words: string[], entry?: string) {
    setTyped(entry);
    onChange(words.length > 0 ? words : undefined);
  }
  return (
    <div class="setup-with-button setup-whole-row">
      <TextField
        label={label}
        name={place}
        placeholder={timeText.wordsExample}
        error={faultAt(faults, place)}
        value={typed ?? value.join(", ")}
        onChange={(entry) => change(distinctWords(entry.split(/[,;]/)), entry)}
      />
      {offered.map((word) => {
        const others = value.filter((other) => folded(other) !== folded(word));
        const has = others.length < value.length;
        return (
          <Button
            key={word}
            icon={has ? Check : Plus}
            aria-pressed={has}
            onClick={() => change(has ? others : [...value, word])}
          >
            {word}
          </Button>
        );
      })}
    </div>
  );
}
