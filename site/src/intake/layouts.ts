import { type ListOptions, noColumn } from "./types";

const key = "stowline.layouts";
const mostLayouts = 100;

type Entry = [layout: string, options: ListOptions];

// Losing these costs the user a question, so a browser that refuses storage is no error.
function entries(): Entry[] {
  try {
    const stored: unknown = JSON.parse(localStorage.getItem(key) ?? "[]");
    return Array.isArray(stored) ? stored.filter((entry) => Array.isArray(entry)).map(([a, b]) => [a, b]) : [];
  } catch {
    return [];
  }
}

/** The answers that were last given for a list with these headers. */
export function recall(layout: string | undefined): ListOptions | undefined {
  return layout ? entries().find(([known]) => known === layout)?.[1] : undefined;
}

/** Keeps what belongs to the layout, and not what belongs to one file. With no such answers, it forgets. */
export function remember(layout: string, options: ListOptions): void {
  if (!layout) return;
  const { sheet: _sheet, header_row: _row, skip_bad_rows: _skip, remarks: _remarks, ...answers } = options;
  delete answers.bad_windows;
  // The layout is that of the cargo, and says nothing of the vehicles.
  delete answers.vehicles;
  delete answers.vehicle_columns;
  // Loading today's cancelled rows says nothing of tomorrow's.
  if (answers.columns) {
    const columns = Object.entries(answers.columns).filter(([key, to]) => !key.startsWith("status") || to !== noColumn);
    if (columns.length > 0) answers.columns = Object.fromEntries(columns);
    else delete answers.columns;
  }
  const kept = entries().filter(([known]) => known !== layout);
  if (Object.keys(answers).length > 0) kept.push([layout, answers]);
  try {
    localStorage.setItem(key, JSON.stringify(kept.slice(-mostLayouts)));
  } catch {
    // See above.
  }
}
