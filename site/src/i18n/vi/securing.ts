import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const securingStep: Catalogue["securingStep"] = {
  ahead: "Lắp ngay: hàng tiếp theo sẽ bịt khe này.",
  before: "Trước kiện tiếp theo",
  beforeDoor: "Trước khi đóng cửa",
  done: "Đã lắp",
  more: (count) => `Còn ${formatNumber(count)} bước nữa`,
  picture: "Vị trí chằng buộc",
  skip: "Bỏ qua",
  skipped: "Đã bỏ qua. Sẽ hỏi lại trước khi đóng cửa.",
  undone: "Đã hoàn tác: bước chằng buộc đó chưa làm.",
};
