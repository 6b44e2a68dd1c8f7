/** A string is text whatever it looks like; a number is a figure; undefined leaves the cell empty. */
export type Cell = string | number | undefined;

// Spreadsheets skip leading space and control characters, and read full-width signs as ASCII.
const formulaStart = /^(?:[\t\r\n]|[\s\p{C}]*[=+\-@＝＋－＠])/u;

function field(cell: Cell): string {
  if (cell === undefined || cell === "") return "";
  if (typeof cell === "number") return String(cell);
  const inert = formulaStart.test(cell) ? `'${cell}` : cell;
  return `"${inert.replaceAll('"', '""')}"`;
}

/** Writes RFC 4180 rows. The byte order mark makes Excel read Korean as UTF-8. */
export function csv(header: readonly string[], rows: readonly (readonly Cell[])[]): Blob {
  return new Blob(["\uFEFF", header.join(","), "\r\n", csvLines(rows)], { type: "text/csv;charset=utf-8" });
}

export function csvLines(rows: readonly (readonly Cell[])[]): string {
  return rows.map((row) => `${row.map(field).join(",")}\r\n`).join("");
}
