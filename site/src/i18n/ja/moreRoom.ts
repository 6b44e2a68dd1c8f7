import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const moreRoom: Catalogue["moreRoom"] = {
  alternatives: "同じ空きを使うため、積めるのはいずれか1つです。",
  atLeast: (count, product) => `${product}をあと${formatNumber(count)}個以上`,
  full: "この計画では追加の空きはありません",
  inUnits: (count) => `${formatNumber(count)}ユニットで`,
  loadOf: (vehicle) => `${vehicle}の積荷`,
  more: (count, product) => `${product}をあと${formatNumber(count)}個`,
  otherProducts: (count) => `ほか${formatNumber(count)}商品`,
  title: "追加できる量",
  toStop: (stop) => `${stop}向け`,
};
