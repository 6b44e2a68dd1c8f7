import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const fleetUnits: Catalogue["fleetUnits"] = {
  goesLoose: (count) => `リストの${formatNumber(count)}行はバラ積みです`,
  inUnits: (goods, units2, loose) =>
    `${units2}に${formatNumber(goods)}個${loose > 0 ? `、バラ${formatNumber(loose)}個` : ""}`,
  kinds: {
    pallet: (count) => `パレット${formatNumber(count)}枚`,
    cage: (count) => `カゴ車${formatNumber(count)}台`,
    tote: (count) => `オリコン${formatNumber(count)}個`,
  },
  reasons: {
    too_large: "輸送容器には大きすぎる",
    too_heavy: "輸送容器には重すぎる",
    pinned: "位置が指定済み",
    no_room: "オリコンの場所がない",
  },
};
