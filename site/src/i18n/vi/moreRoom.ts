import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const moreRoom: Catalogue["moreRoom"] = {
  alternatives: "Chỉ một trong số này: chúng dùng chung chỗ trống.",
  atLeast: (count, product) => `thêm ít nhất ${formatNumber(count)} ${product}`,
  full: "Không còn chỗ ngoài sơ đồ này",
  inUnits: (count) => `trong ${formatNumber(count)} khối hàng`,
  loadOf: (value) => `Hàng của ${value}`,
  more: (count, product) => `thêm ${formatNumber(count)} ${product}`,
  otherProducts: (count) => `${formatNumber(count)} sản phẩm khác`,
  title: "Còn chỗ cho",
  toStop: (value) => `cho ${value}`,
};
