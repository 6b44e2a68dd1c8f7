import type { Catalogue } from "../catalogue";

export const scene: Catalogue["scene"] = {
  cab: "Przód",
  door: "Drzwi",
  left: "Lewa",
  resetView: "Resetuj widok",
  right: "Prawa",
};
