import { lookUp } from "../i18n";
import { columnLetter } from "./options";
import { findingText, text } from "./strings";
import { type Finding, noColumn, type Table } from "./types";

export function fieldName(field: string): string {
  return lookUp(text.fields, field) ?? field;
}

/** A finding as a sentence in the user's language, without its place. */
export function describe(finding: Finding): string {
  const values = (finding.values ?? []).join(", ");
  const count = finding.count ?? 0;
  const parts = {
    value: finding.value ?? "",
    field: fieldName(finding.field ?? ""),
    header: finding.header ?? "",
    values,
    rows: text.rows(count, values),
    count,
  };
  return lookUp(findingText, finding.code)?.(parts) ?? finding.message;
}

export function columnLabel(number: number, header: string | undefined): string {
  return header ? `${columnLetter(number)} · ${header}` : text.column(columnLetter(number));
}

export function placeOf({ sheet, row, column, header }: Finding): string {
  const named = column && text.column(columnLetter(column)) + (header ? ` (${header})` : "");
  return [sheet, row && text.row(row), named].filter(Boolean).join(", ");
}

/** A sheet's name is the user's own text; every other choice is a word of ours. */
export function choiceLabel({ option }: Finding, choice: string): string {
  return option === "sheet" ? choice : (lookUp(text.choices, choice) ?? choice);
}

/** What a choice says in answer to a question or a warning. */
export function answerLabel(finding: Finding, choice: string, table?: Table): string {
  if (finding.option === "field") return text.readAs(fieldName(choice));
  if (finding.option === "remarks") return choice === noColumn ? text.ignoreRemarks : text.forAll(fieldName(choice));
  if (finding.option !== "column") return choiceLabel(finding, choice);
  const own = lookUp(text.answers, `${finding.code}_${choice === noColumn ? "none" : "column"}`);
  if (own || choice === noColumn) return own ?? text.leaveUnused;
  // The table's columns are those under the sheet's first header.
  const column = finding.part ? undefined : table?.columns[Number(choice) - 1];
  const listed = finding.part ? finding.values?.[finding.choices?.indexOf(choice) ?? -1] : undefined;
  return listed && listed !== "…" ? listed : columnLabel(Number(choice), column?.header);
}
