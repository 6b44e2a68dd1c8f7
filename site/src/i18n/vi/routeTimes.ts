import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const routeTimes: Catalogue["routeTimes"] = {
  by: (value) => `trước ${value}`,
  from: (value) => `từ ${value}`,
  lacks: (count) => `Xe thiếu thứ cần có ở ${formatNumber(count)} điểm giao`,
  late: (count) => `Trễ ở ${formatNumber(count)} điểm giao`,
  lateBy: (value) => `trễ ${value}`,
  longDay: (value) => `Tuyến này mất ${value}`,
  longDayHint: "Như vậy là hơn mười giờ. Đặt ca cho xe, hoặc điều thêm xe.",
  more: (count) => `và ${formatNumber(count)} điểm giao nữa`,
  overDuration: (value) => `Lâu hơn mức xe được đi ${value}`,
  overShift: (value) => `Về sau khi hết ca ${value}`,
  span: (leave, back, time) => `Đi ${leave}, về ${back} (${time}).`,
  waits: (value) => `chờ ${value}`,
};
