import { strings } from "../i18n";

export const text = strings(
  { left: "Left", right: "Right", cab: "Cab", door: "Door", resetView: "Reset view" },
  { left: "왼쪽", right: "오른쪽", cab: "운전석", door: "문", resetView: "원래 시점" },
);
