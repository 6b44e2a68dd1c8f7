import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const moreRoom: Catalogue["moreRoom"] = {
  alternatives: "只能任选其一：它们占用的是同一块空位。",
  atLeast: (count, product) => `至少再装 ${formatNumber(count)} 件 ${product}`,
  full: "此方案已无空位加装",
  inUnits: (count) => `分装 ${formatNumber(count)} 个单元`,
  loadOf: (vehicle) => `${vehicle} 的装载`,
  more: (count, product) => `再装 ${formatNumber(count)} 件 ${product}`,
  otherProducts: (count) => `其他 ${formatNumber(count)} 种商品`,
  title: "还能装",
  toStop: (stop) => `送往 ${stop}`,
};
