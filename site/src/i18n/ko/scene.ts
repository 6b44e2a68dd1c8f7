import type { Catalogue } from "../catalogue";

export const scene: Catalogue["scene"] = {
  cab: "안쪽",
  door: "문",
  left: "왼쪽",
  resetView: "원래 시점",
  right: "오른쪽",
};
