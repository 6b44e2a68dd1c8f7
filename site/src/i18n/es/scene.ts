import type { Catalogue } from "../catalogue";

export const scene: Catalogue["scene"] = {
  cab: "Frente",
  door: "Puerta",
  left: "Izquierda",
  resetView: "Restablecer vista",
  right: "Derecha",
};
