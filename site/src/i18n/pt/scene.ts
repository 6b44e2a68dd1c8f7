import type { Catalogue } from "../catalogue";

export const scene: Catalogue["scene"] = {
  cab: "Frente",
  door: "Porta",
  left: "Esquerda",
  resetView: "Redefinir vista",
  right: "Direita",
};
