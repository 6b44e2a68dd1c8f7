import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const routeTimes: Catalogue["routeTimes"] = {
  by: (time) => `${time}まで`,
  from: (time) => `${time}から`,
  lacks: (count) => `車両が配送先${formatNumber(count)}件の要件を満たしません`,
  late: (count) => `配送先${formatNumber(count)}件で遅れ`,
  lateBy: (time) => `${time}遅れ`,
  longDay: (time) => `このルートは${time}かかります`,
  longDayHint: "10時間を超えます。勤務時間を設定するか、増車してください。",
  more: (count) => `ほか${formatNumber(count)}件`,
  overDuration: (time) => `運行時間を${time}超過`,
  overShift: (time) => `勤務終了の${time}後に帰着`,
  span: (leave, back, time) => `${leave}出発、${back}帰着（${time}）。`,
  waits: (time) => `${time}待機`,
};
