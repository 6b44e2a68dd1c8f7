import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const stage: Catalogue["stage"] = {
  bodies: { van: "バン", rigid: "トラック", trailer: "セミトレーラー", container: "コンテナ" },
  fill: "積載率",
  loadingMetres: "積載長（m）",
  moreLines: (count) => `ほか${formatNumber(count)}件`,
  notSaved: "このブラウザーでは画像を作成できませんでした。",
  pause: "一時停止",
  play: "積込順を再生",
  savePicture: "画像を保存",
  seenFrom: "視点",
  viewpoints: { corner: "3D", top: "上", side: "横", door: "扉" },
  weight: "積荷",
};
