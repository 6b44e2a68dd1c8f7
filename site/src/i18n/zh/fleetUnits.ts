import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const fleetUnits: Catalogue["fleetUnits"] = {
  goesLoose: (count) => `清单中有 ${formatNumber(count)} 行改为散装`,
  inUnits: (goods, units, loose) =>
    `${formatNumber(goods)} 件装入 ${units}${loose > 0 ? `，${formatNumber(loose)} 件散装` : ""}`,
  kinds: {
    pallet: (count) => `${formatNumber(count)} 个托盘`,
    cage: (count) => `${formatNumber(count)} 个笼车`,
    tote: (count) => `${formatNumber(count)} 个周转箱`,
  },
  reasons: {
    too_large: "太大，载具放不下",
    too_heavy: "超过载具限重",
    pinned: "位置已锁定",
    no_room: "其周转箱没有空位",
  },
};
