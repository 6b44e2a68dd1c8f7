import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const fleetUnits: Catalogue["fleetUnits"] = {
  goesLoose: (count) => `목록의 ${formatNumber(count)}개 항목은 낱개로 싣습니다`,
  inUnits: (goods, units, loose) =>
    `${units}에 화물 ${formatNumber(goods)}개${loose > 0 ? `, 낱개 화물 ${formatNumber(loose)}개` : ""}`,
  kinds: {
    pallet: (count) => `팔레트 ${formatNumber(count)}개`,
    cage: (count) => `롤테이너 ${formatNumber(count)}개`,
    tote: (count) => `토트 ${formatNumber(count)}개`,
  },
  reasons: {
    too_large: "용기에 비해 너무 큼",
    too_heavy: "용기에 비해 너무 무거움",
    pinned: "자리가 고정됨",
    no_room: "토트를 실을 공간이 없음",
  },
};
