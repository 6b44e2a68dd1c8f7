import type { Catalogue } from "../catalogue";

export const scene: Catalogue["scene"] = {
  cab: "前壁",
  door: "车门",
  left: "左",
  resetView: "重置视角",
  right: "右",
};
