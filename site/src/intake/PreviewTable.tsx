import { text } from "./strings";

interface PreviewTableProps {
  label: string;
  heads: string[];
  /** The first cell of each is its id. */
  rows: (string | undefined)[][];
  more?: number;
}

/** A table of texts, without the columns that are empty. */
export function PreviewTable({ label, heads, rows, more = 0 }: PreviewTableProps) {
  const filled = [...heads.keys()].filter((column) => rows.some((row) => row[column]));
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keys
    <section class="intake-parcels intake-texts" tabIndex={0} aria-label={label}>
      <table class="table">
        <thead>
          <tr>
            {filled.map((column) => (
              <th key={column}>{heads[column]}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row[0]}>
              {filled.map((column) => (
                <td key={column}>{column === 0 ? <b>{row[column]}</b> : row[column]}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {more > 0 && <p class="muted small">{text.andMore(more)}</p>}
    </section>
  );
}
