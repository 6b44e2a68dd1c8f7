import type { Catalogue } from "../catalogue";

export const scene: Catalogue["scene"] = {
  cab: "前壁",
  door: "扉",
  left: "左",
  resetView: "視点をリセット",
  right: "右",
};
