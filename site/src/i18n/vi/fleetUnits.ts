import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const fleetUnits: Catalogue["fleetUnits"] = {
  goesLoose: (count) => `${formatNumber(count)} dòng trong danh sách được xếp rời`,
  inUnits: (goods, units, loose) =>
    `${formatNumber(goods)} kiện trong ${units}${loose > 0 ? `, ${formatNumber(loose)} kiện rời` : ""}`,
  kinds: {
    pallet: (count) => `${formatNumber(count)} pallet`,
    cage: (count) => `${formatNumber(count)} xe lồng`,
    tote: (count) => `${formatNumber(count)} thùng nhựa`,
  },
  reasons: {
    too_large: "Quá lớn so với vật chứa",
    too_heavy: "Quá nặng so với vật chứa",
    pinned: "Có vị trí cố định",
    no_room: "Không còn chỗ cho thùng nhựa",
  },
};
