import type { Catalogue } from "../catalogue";

export const scene: Catalogue["scene"] = {
  cab: "Vorn",
  door: "Tür",
  left: "Links",
  resetView: "Ansicht zurücksetzen",
  right: "Rechts",
};
