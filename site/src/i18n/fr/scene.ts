import type { Catalogue } from "../catalogue";

export const scene: Catalogue["scene"] = {
  cab: "Avant",
  door: "Porte",
  left: "Gauche",
  resetView: "Recentrer",
  right: "Droite",
};
