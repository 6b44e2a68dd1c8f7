import { Select } from "../ui";
import { answerLabel, choiceLabel } from "./describe";
import { withAnswer } from "./options";
import { text } from "./strings";
import { type Choices, type Finding, type ListOptions, noHeader, type Table } from "./types";

const headerRows = 60;

interface ListFormatProps {
  table: Table;
  choices: Choices;
  questions: Finding[];
  /** Also the settings that are seldom wrong. */
  all: boolean;
  options: ListOptions;
  onChange: (options: ListOptions) => void;
}

/** The units and the like in force. One that is still a question is left to that question. */
export function ListFormat({ table, choices, questions, all, options, onChange }: ListFormatProps) {
  const { used } = table;
  const setting = (option: keyof typeof text.settings, values: string[], shown: boolean) => {
    if (!shown || questions.some((question) => question.option === option)) return null;
    const about: Finding = { code: "", message: "", option };
    const value = used[option] ?? "";
    // A file may be in a unit that is not on offer.
    const entries = [...new Set([...values, value])]
      .filter(Boolean)
      .map((choice) => ({ value: choice, label: choiceLabel(about, choice) }));
    return (
      <Select
        label={text.settings[option]}
        name={option}
        options={value ? entries : [{ value: "", label: text.asWritten }, ...entries]}
        value={value}
        onChange={(choice) => onChange(withAnswer(options, about, choice))}
      />
    );
  };
  const rows = Array.from({ length: headerRows }, (_, i) => ({ value: i + 1, label: text.row(i + 1) }));
  return (
    <div class="columns intake-format">
      {setting("sheet", table.sheets, table.sheets.length > 1)}
      {setting("length_unit", choices.length_units, all || !!used.length_unit)}
      {setting("weight_unit", choices.weight_units, !!used.weight_per)}
      {setting("weight_per", ["piece", "row", "item"], !!used.weight_per)}
      {setting("priority", ["lowest", "highest"], !!used.priority)}
      {setting("decimal", ["point", "comma"], all)}
      {setting("encoding", choices.encodings, !!used.encoding)}
      {used.remarks && (
        <Select
          label={text.remarks}
          name="remarks"
          options={[
            { value: "", label: text.asWritten },
            { value: used.remarks, label: answerLabel({ code: "", message: "", option: "remarks" }, used.remarks) },
          ]}
          value={used.remarks}
          onChange={(remarks) => onChange({ ...options, remarks })}
        />
      )}
      {all && !!used.header_row && (
        <Select
          label={text.headerRow}
          name="header_row"
          options={[{ value: noHeader, label: text.noHeader }, ...rows]}
          value={used.header_row}
          onChange={(row) => onChange({ ...options, header_row: row })}
        />
      )}
    </div>
  );
}
