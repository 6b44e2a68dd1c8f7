import { Select } from "../ui";
import { columnLabel, fieldName } from "./describe";
import { fieldOf, type Mapping, withColumn } from "./options";
import { text } from "./strings";
import type { Column, ListOptions, Table } from "./types";

interface ColumnMapProps {
  table: Table;
  fields: string[];
  options: ListOptions;
  onChange: (options: ListOptions) => void;
}

/** Each column of the cargo list with its first values, and what it is read as. */
export function ColumnMap({ table, fields, options, onChange }: ColumnMapProps) {
  return (
    <ColumnChoices
      name="column"
      columns={table.columns}
      used={table.used.columns}
      fields={fields}
      onChoose={(column, field) => onChange(withColumn(options, table, column, field))}
    />
  );
}

interface ColumnChoicesProps {
  name: string;
  columns: Column[];
  used: Mapping;
  fields: string[];
  onChoose: (column: Column, field: string) => void;
}

export function ColumnChoices({ name, columns, used, fields, onChoose }: ColumnChoicesProps) {
  const meanings = [{ value: "", label: text.notUsed }, ...fields.map((value) => ({ value, label: fieldName(value) }))];
  const filled = columns.filter((column) => column.header || column.values.some(Boolean));
  return (
    <div class="columns intake-columns">
      {filled.map((column) => {
        const { number, header, values } = column;
        const field = fieldOf(used, column);
        return (
          <div key={number} class={`intake-column ${field ? "intake-column-used" : ""}`}>
            <Select
              label={columnLabel(number, header)}
              name={`${name}-${number}`}
              hint={values.filter(Boolean).slice(0, 3).join(" · ") || text.empty}
              options={meanings}
              value={field}
              onChange={(chosen) => onChoose(column, chosen)}
            />
          </div>
        );
      })}
    </div>
  );
}
