import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const packing: Catalogue["packing"] = {
  batch: (product, count) => `${product}：${formatNumber(count)} 件`,
  block: (across, high, deep, count) =>
    `横 ${formatNumber(across)}、高 ${formatNumber(high)}、深 ${formatNumber(deep)}：共 ${formatNumber(count)} 箱`,
  blockPlace: (front, left, up) => `起点距前壁 ${front}，距左壁 ${left}，高 ${up}。`,
  blocksHint: "同一商品并排的货垛一起码放，一次码一面。",
  carriers: "空托盘、笼车和周转箱",
  columns: {
    vehicle: "车辆",
    product: "商品",
    code: "编码",
    order: "订单",
    count: "箱数",
    weight: "重量",
    volume: "体积",
    metres: "装载米数",
  },
  eachLies: (across, high, deep) => `每件宽 ${across}、高 ${high}、深 ${deep}。`,
  fleetPrint: { title: "打印装箱单", hint: "哪些货物在哪辆车上。" },
  fleetSheets: { title: "打印装车单", hint: "每辆车的装车步骤。" },
  fleetWorkbook: { title: "装箱单 XLSX", hint: "每辆车一个工作表，另有一张总表。" },
  layoutHint: "各产品交错摆放，请从前端起逐排装载，每排从地板往上码。以下各部分标明每种产品的位置。",
  metresHint: "货物占用的地板长度按各产品的占地面积分摊。",
  rest: (count) => `另有 ${formatNumber(count)} 件按图填空`,
  save: "存为 XLSX",
  seal: (number) => `封签 ${number}`,
  staysBehind: "未装走",
  title: "装箱单",
  total: "合计",
};
