import type { Catalogue } from "../catalogue";

export const storage: Catalogue["storage"] = {
  lost: "Der Browser hat diese App von ihrem Speicher getrennt. Die App schließen und neu öffnen; was als erledigt angezeigt wurde, bleibt erhalten.",
};
