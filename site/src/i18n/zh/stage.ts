import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const stage: Catalogue["stage"] = {
  bodies: { van: "厢式车", rigid: "货车", trailer: "半挂车", container: "集装箱" },
  fill: "装载率",
  loadingMetres: "装载米数",
  moreLines: (count) => `另有 ${formatNumber(count)} 项`,
  notSaved: "此浏览器无法生成图片。",
  pause: "暂停",
  play: "播放装车顺序",
  savePicture: "保存图片",
  seenFrom: "视角",
  viewpoints: { corner: "3D", top: "顶部", side: "侧面", door: "车门" },
  weight: "货重",
};
