import type { Solid } from "./picture";

const cellMM = 25;
// Below this, drawing them all costs less than choosing.
const fewSolids = 200;

/** The solids that show from above, as sampled on a grid. In a tall load most are buried. */
export function uppermost(solids: Solid[]): Solid[] {
  if (solids.length < fewSolids || solids.some(({ finish }) => finish === "ghost")) return solids;
  const cells = (axis: 0 | 1) => Math.ceil(solids.reduce((most, { max }) => Math.max(most, max[axis]), 0) / cellMM);
  const [rows, columns] = [cells(0), cells(1)];
  const covered = new Uint8Array(rows * columns);
  const cell = (mm: number) => Math.max(0, Math.round(mm / cellMM));
  return solids
    .toSorted((a, b) => b.max[2] - a.max[2])
    .filter(({ min, max }) => {
      const [from, to] = [cell(min[1]), cell(max[1])];
      // One too thin to hold a sample is kept.
      let shows = from === to || cell(min[0]) === cell(max[0]);
      for (let row = cell(min[0]) * columns; row < cell(max[0]) * columns; row += columns) {
        for (let at = row + from; at < row + to; at++) {
          shows ||= covered[at] === 0;
          covered[at] = 1;
        }
      }
      return shows;
    });
}
