import type { Catalogue } from "../catalogue";

export const pager: Catalogue["pager"] = {
  first: "第一页",
  last: "最后一页",
  next: "下一页",
  previous: "上一页",
  range: (from, to, all) => `${from}–${to}，共 ${all}`,
};

export const ui: Catalogue["ui"] = {
  cancel: "取消",
  close: "关闭",
  failed: (cause) => `操作失败：${cause}`,
  notANumber: "请输入数字。",
};
