import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const routeTimes: Catalogue["routeTimes"] = {
  by: (time) => `${time} 前`,
  from: (time) => `${time} 起`,
  lacks: (count) => `车辆不具备 ${formatNumber(count)} 个站点所需的条件`,
  late: (count) => `${formatNumber(count)} 个站点迟到`,
  lateBy: (time) => `迟到 ${time}`,
  longDay: (time) => `这一趟需要 ${time}`,
  longDayHint: "已超过十小时。请为车辆设置班次，或增派车辆。",
  more: (count) => `另有 ${formatNumber(count)} 个站点`,
  overDuration: (time) => `出车超时 ${time}`,
  overShift: (time) => `班次结束后 ${time} 返回`,
  span: (leave, back, time) => `${leave} 出发，${back} 返回（${time}）。`,
  waits: (time) => `等候 ${time}`,
};
