import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const routeTimes: Catalogue["routeTimes"] = {
  by: (time) => `${time}까지`,
  from: (time) => `${time}부터`,
  lacks: (count) => `배송지 ${formatNumber(count)}곳에 필요한 조건을 차량이 갖추지 못했습니다`,
  late: (count) => `배송지 ${formatNumber(count)}곳에 늦습니다`,
  lateBy: (time) => `${time} 지연`,
  longDay: (time) => `이 운행은 ${time} 걸립니다`,
  longDayHint: "10시간이 넘습니다. 근무 시간을 정하거나 차량을 더 보내세요.",
  more: (count) => `외 ${formatNumber(count)}곳`,
  overDuration: (time) => `최대 운행 시간을 ${time} 초과합니다`,
  overShift: (time) => `근무 종료 ${time} 후에 복귀합니다`,
  span: (leave, back, time) => `${leave} 출발, ${back} 복귀 (${time}).`,
  waits: (time) => `${time} 대기`,
};
