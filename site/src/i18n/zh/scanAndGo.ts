import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const scanAndGo: Catalogue["scanAndGo"] = {
  added: (id) => `现在扫描 ${id} 获取位置。`,
  close: "其余的不在这里",
  closeHint: "它们将记为缺货，然后开始装下一站。",
  closeQuestion: (count) => `不装这 ${formatNumber(count)} 个包裹，继续？`,
  first: "先拿",
  firstHint: "大件或重物：先拿这些",
  last: "上一个包裹",
  left: (count) => `待扫 ${formatNumber(count)} 个`,
  loaded: (id) => `${id} 已装车`,
  loadedHint: "未作任何确认。",
  notYet: (stop) => `还没轮到：${stop}`,
  notYetBag: "还没轮到：软包最后装",
  notYetHint: (id, open) => `请放回 ${id}。正在装：${open}。`,
  orScan: "或扫描下一个包裹",
  plan: { title: "按方案装", hint: "屏幕指定每个包裹，装得最多。" },
  prompt: "扫描任意包裹",
  repeated: "又是同一标签",
  repeatedHint: "未作任何确认。如果这是另一箱，请再扫一次。",
  scan: { title: "即扫即装", hint: "扫描当前站点的任意包裹，下一次扫描即确认上一件。" },
  tight: "这辆车接近装满。即扫即装可能比按方案装少装百分之几的包裹。",
};
