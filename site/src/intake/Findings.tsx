import { CircleHelp } from "lucide-preact";
import { useState } from "preact/hooks";
import { Banner, Button, Select, Switch } from "../ui";
import { answerLabel, describe, placeOf } from "./describe";
import { withAnswer } from "./options";
import { text } from "./strings";
import type { Finding, ListOptions, Table } from "./types";

export interface FindingsProps {
  findings: Finding[];
  options: ListOptions;
  onChange: (options: ListOptions) => void;
}

export function Refusal({ finding }: { finding: Finding }) {
  const isTechnical = ["unreadable", "too_large", "bad_job", "bad_option"].includes(finding.code);
  return (
    <Banner tone="danger" title={describe(finding)}>
      {isTechnical && <p lang="en">{finding.message}</p>}
      <p>{text.untouched}</p>
    </Banner>
  );
}

/** No answer is chosen beforehand: the likely one is only marked. */
export function Questions({ findings, table, options, onChange }: FindingsProps & { table: Table }) {
  const answers = (question: Finding) => {
    const answer = (choice: string) => onChange(withAnswer(options, question, choice));
    const choices = (question.choices ?? []).map((value) => ({ value, label: answerLabel(question, value, table) }));
    if (question.code === "missing_column") {
      const unanswered = { value: "", label: text.choose };
      return (
        <Select
          label={describe(question)}
          hideLabel
          name={`ask-${question.field}`}
          options={[unanswered, ...choices]}
          value=""
          onChange={answer}
        />
      );
    }
    return choices.map(({ value, label }) => (
      <Button
        key={value}
        name={question.option}
        value={value}
        variant={value === question.likely ? "primary" : "secondary"}
        onClick={() => answer(value)}
      >
        {value === question.likely ? text.likely(label) : label}
      </Button>
    ));
  };
  return (
    <>
      {findings.map((question) => (
        <Banner key={question.message} tone="warn" icon={CircleHelp} title={describe(question)}>
          {question.row && <p class="small">{text.example(placeOf(question), question.value ?? "")}</p>}
          {question.part && !question.row && <p class="small">{text.ofTable(question.part)}</p>}
          <div class="row intake-answers">{answers(question)}</div>
        </Banner>
      ))}
    </>
  );
}

const badCellsAtOnce = 200;

export function BadRows({ findings, canSkip, options, onChange }: FindingsProps & { canSkip: boolean }) {
  const [shown, setShown] = useState(badCellsAtOnce);
  if (findings.length === 0) return null;
  const rows = new Set(findings.map(({ sheet, row }) => `${row} ${sheet}`)).size;
  const badWindow = findings.find(({ option }) => option === "bad_windows");
  const skipping = !!options.skip_bad_rows;
  return (
    <Banner tone={skipping ? "warn" : "danger"} title={text.badRows(rows)}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keys */}
      <section class="intake-bad-rows" tabIndex={0} aria-label={text.badRows(rows)}>
        <ul>
          {findings.slice(0, shown).map((finding) => (
            <li key={finding.message}>
              <b>{placeOf(finding)}:</b> {describe(finding)}
            </li>
          ))}
        </ul>
        {findings.length > shown && (
          <Button onClick={() => setShown(shown * 5)}>{text.showMore(findings.length - shown)}</Button>
        )}
      </section>
      {badWindow && (
        <div class="row intake-answers">
          <Button name="bad_windows" variant="primary" onClick={() => onChange(withAnswer(options, badWindow, "note"))}>
            {text.keepWithoutWindow}
          </Button>
        </div>
      )}
      {canSkip && (
        <Switch
          label={text.skip(rows)}
          hint={text.skipHint}
          checked={skipping}
          onChange={(skip) => onChange({ ...options, skip_bad_rows: skip })}
        />
      )}
    </Banner>
  );
}
