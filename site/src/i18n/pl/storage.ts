import type { Catalogue } from "../catalogue";

export const storage: Catalogue["storage"] = {
  lost: "Przeglądarka odcięła aplikację od jej danych. Zamknij aplikację i otwórz ją ponownie; to, co pokazano jako wykonane, jest zachowane.",
};
