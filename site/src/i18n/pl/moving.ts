import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";
import { plural } from "./grammar";

export const moving: Catalogue["moving"] = {
  bring: "Wczytaj",
  damaged: "Plik jest niepełny lub uszkodzony.",
  dismiss: "Rozumiem",
  installFirst: "Najpierw dodaj Stowline do ekranu początkowego",
  installFirstHint:
    "Stuknij Udostępnij, potem Do ekranu początkowego, i pracuj tam. Safari może usunąć zlecenia po tygodniu nieużywania, a zainstalowana aplikacja ich nie widzi.",
  move: "Przenieś do innej aplikacji lub pod inny adres",
  moveHint: "Jeden plik zawiera wszystkie zlecenia, pojazdy, ustawienia i kod parowania. Po użyciu go usuń.",
  newer: "Plik pochodzi z nowszej wersji Stowline. Zaktualizuj tę, aby go otworzyć.",
  otherFile: "Tego pliku nie utworzono przez „Zapisz wszystko”.",
  save: "Zapisz wszystko",
  someFailed: (count) => `Nie udało się otworzyć ${plural(count, "zlecenia", "zleceń")}; reszta jest tutaj.`,
  takeAlong: "Aby przenieść zlecenia i parowanie, zapisz wszystko tutaj i wczytaj tam.",
  tooLarge: (mb) => `Plik ma ponad ${formatNumber(mb)} MB.`,
  usedBefore: "Stowline był już używany w Safari?",
  usedBeforeHint:
    "Zlecenia i parowanie zostają tam. Stuknij w Safari „Zapisz wszystko”, a potem wczytaj ten plik tutaj.",
};
