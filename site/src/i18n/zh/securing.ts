import type { Catalogue } from "../catalogue";

export const securingStep: Catalogue["securingStep"] = {
  ahead: "现在就加固：接下来的货物会封住这个空隙。",
  before: "装下一件之前",
  beforeDoor: "关门之前",
  done: "已加固",
  more: (count) => `之后还有 ${count} 项`,
  picture: "加固位置",
  skip: "跳过",
  skipped: "已跳过。关门前会再次提醒。",
  undone: "已撤销：该项加固恢复为待处理。",
};
