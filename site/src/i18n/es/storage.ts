import type { Catalogue } from "../catalogue";

export const storage: Catalogue["storage"] = {
  lost: "El navegador dejó a esta aplicación sin acceso a sus datos. Ciérrela y ábrala de nuevo; lo que figuraba como hecho se conserva.",
};
