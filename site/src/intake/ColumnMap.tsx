import { Select } from "../ui";
import { columnLabel, fieldName } from "./describe";
import { fieldOf, withColumn } from "./options";
import { text } from "./strings";
import type { ListOptions, Table } from "./types";

interface ColumnMapProps {
  table: Table;
  fields: string[];
  options: ListOptions;
  onChange: (options: ListOptions) => void;
}

/** Each column of the file with its first values, and what it is read as. */
export function ColumnMap({ table, fields, options, onChange }: ColumnMapProps) {
  const meanings = [{ value: "", label: text.notUsed }, ...fields.map((value) => ({ value, label: fieldName(value) }))];
  const columns = table.columns.filter((column) => column.header || column.values.some(Boolean));
  return (
    <div class="columns intake-columns">
      {columns.map(({ number, header, values }) => {
        const field = fieldOf(table, number);
        return (
          <div key={number} class={`intake-column ${field ? "intake-column-used" : ""}`}>
            <Select
              label={columnLabel(number, header)}
              name={`column-${number}`}
              hint={values.filter(Boolean).slice(0, 3).join(" · ") || text.empty}
              options={meanings}
              value={field}
              onChange={(chosen) => onChange(withColumn(options, table, number, chosen))}
            />
          </div>
        );
      })}
    </div>
  );
}
