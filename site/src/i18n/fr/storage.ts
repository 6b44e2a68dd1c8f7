import type { Catalogue } from "../catalogue";

export const storage: Catalogue["storage"] = {
  lost: "Le navigateur a coupé cette application de son stockage. Fermez-la et rouvrez-la ; ce qui était affiché comme fait est conservé.",
};
