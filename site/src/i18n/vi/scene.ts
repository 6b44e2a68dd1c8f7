import type { Catalogue } from "../catalogue";

export const scene: Catalogue["scene"] = {
  cab: "Đầu xe",
  door: "Cửa",
  left: "Trái",
  resetView: "Đặt lại góc nhìn",
  right: "Phải",
};
