import type { Placement, Unit } from "../core/types";

// Fine enough to tell pallets apart, and coarse enough for twenty thousand cartons.
const cellMM = 200;
// More cells than any vehicle is wide.
const cellsAcross = 1000;

type Box = Pick<Placement, "parcel" | "x_mm" | "y_mm" | "length_mm" | "width_mm" | "height_mm">;

/** Calls back with each cell of the floor that a box is over, and the area of that. */
function overCells(box: Box, meet: (cell: number, areaMM2: number) => void): void {
  const shared = (cell: number, from: number, size: number) =>
    Math.min((cell + 1) * cellMM, from + size) - Math.max(cell * cellMM, from);
  for (let x = Math.floor(box.x_mm / cellMM); x * cellMM < box.x_mm + box.length_mm; x++) {
    for (let y = Math.floor(box.y_mm / cellMM); y * cellMM < box.y_mm + box.width_mm; y++) {
      meet(x * cellsAcross + y, shared(x, box.x_mm, box.length_mm) * shared(y, box.y_mm, box.width_mm));
    }
  }
}

/**
 * The floor that each piece takes, in mm², by id. What is stacked shares the floor beneath by its volume,
 * and so do the contents of a unit. A low pallet therefore takes as much as a tall one.
 */
export function floorOf(
  placements: readonly (Box & { z_mm: number })[],
  units: readonly Pick<Unit, "id" | "plan">[] = [],
): Map<string, number> {
  const cells = new Map<number, { covered: number; volume: number; lowest: number }>();
  for (const box of placements) {
    overCells(box, (at, area) => {
      const cell = cells.get(at) ?? { covered: 0, volume: 0, lowest: 0 };
      // What stands on a wheel arch has nothing beneath it to count the floor.
      cell.covered = box.z_mm === 0 ? cell.covered + area : Math.max(cell.covered, area);
      cell.volume += area * box.height_mm;
      if (box.z_mm === 0) cell.lowest += area * box.height_mm;
      cells.set(at, cell);
    });
  }
  const floors = new Map<string, number>();
  const inside = new Map(units.map(({ id, plan }) => [id, plan.placements]));
  const volumeOf = (box: Box) => box.length_mm * box.width_mm * box.height_mm;
  for (const box of placements) {
    let floor = 0;
    overCells(box, (at, area) => {
      const cell = cells.get(at);
      // Neighbours on the floor share it only with what is above them.
      if (cell) floor += (area * (box.z_mm === 0 ? cell.lowest : cell.covered * box.height_mm)) / cell.volume;
    });
    const goods = inside.get(box.parcel) ?? [box];
    const volume = goods.reduce((sum, one) => sum + volumeOf(one), 0);
    for (const one of goods) floors.set(one.parcel, (floor * volumeOf(one)) / volume);
  }
  return floors;
}
