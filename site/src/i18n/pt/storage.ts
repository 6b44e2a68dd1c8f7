import type { Catalogue } from "../catalogue";

export const storage: Catalogue["storage"] = {
  lost: "O navegador cortou o acesso deste aplicativo aos dados. Feche-o e abra de novo; o que apareceu como feito está salvo.",
};
