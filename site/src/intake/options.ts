import { type Column, type Finding, type ListOptions, noColumn, type Table } from "./types";

const sides = ["length", "width", "height"];

/** The number of each field's column. */
export type Mapping = Record<string, string> | undefined;

/** The field that a column is read as, or "". */
export function fieldOf(used: Mapping, { number, adds_to }: Column): string {
  const fields = Object.entries(used ?? {}).filter(([, column]) => column === String(number));
  return fields.map(([field]) => field).sort()[0] ?? adds_to ?? "";
}

/** The user's choices with a column read as another field, or as none for "". */
export function reassigned(chosen: Mapping, used: Mapping, column: number, field: string): Record<string, string> {
  const columns = { ...chosen };
  for (const [old, number] of Object.entries(used ?? {})) {
    if (number === String(column)) columns[old] = noColumn;
  }
  if (field) columns[field] = String(column);
  if (sides.includes(field)) Object.assign(columns, { size: noColumn });
  return columns;
}

export function withColumn(
  options: ListOptions,
  table: Table,
  { number, adds_to }: Column,
  field: string,
): ListOptions {
  const changed = { ...options, columns: reassigned(options.columns, table.used.columns, number, field) };
  // A column that only adds to another's field has no entry that could be set to none.
  return adds_to ? { ...changed, ignored: [...(options.ignored ?? []), number] } : changed;
}

/** The options with a finding's matter settled by one of its choices. */
export function withAnswer(options: ListOptions, finding: Finding, choice: string): ListOptions {
  const mapped = (field: string, column: string) => ({
    ...options,
    columns: { ...options.columns, [finding.part ? `${field}@${finding.part}` : field]: column },
  });
  if (finding.option === "column") return mapped(finding.field ?? "", choice);
  if (finding.option === "field") return mapped(choice, String(finding.column));
  // What was said of one sheet's columns and units does not hold for another's.
  if (finding.option === "sheet") return { sheet: choice };
  return { ...options, [finding.option ?? ""]: choice };
}

/** The options with a warning's column known not to matter. */
export function withIgnored(options: ListOptions, { column = 0 }: Finding): ListOptions {
  return { ...options, ignored: [...(options.ignored ?? []), column] };
}

/** A column as a spreadsheet names it: 1 is A, and 27 is AA. */
export function columnLetter(number: number): string {
  const letter = String.fromCharCode(65 + ((number - 1) % 26));
  return number <= 26 ? letter : columnLetter(Math.floor((number - 1) / 26)) + letter;
}
