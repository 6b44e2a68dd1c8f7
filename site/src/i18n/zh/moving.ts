import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const moving: Catalogue["moving"] = {
  bring: "导入",
  damaged: "文件不完整或已损坏。",
  dismiss: "知道了",
  installFirst: "请先将 Stowline 添加到主屏幕",
  installFirstHint:
    "点按“共享”，再点“添加到主屏幕”，然后从那里使用。一周不用，Safari 可能清除任务，且安装后的应用看不到这些任务。",
  move: "迁移到其他应用或地址",
  moveHint: "一个文件包含全部任务、车辆、设置和配对码。用完请删除。",
  newer: "此文件来自较新版本的 Stowline。请更新后再打开。",
  otherFile: "此文件不是由“全部保存”生成的。",
  save: "全部保存",
  someFailed: (count) => `${formatNumber(count)} 个任务无法打开，其余已导入。`,
  takeAlong: "要带走任务和配对，请在这里全部保存，再到那边导入。",
  tooLarge: (mb) => `文件超过 ${formatNumber(mb)} MB。`,
  usedBefore: "以前在 Safari 中用过 Stowline？",
  usedBeforeHint: "任务和配对仍留在那里。请在 Safari 中点按“全部保存”，再把文件导入这里。",
};
