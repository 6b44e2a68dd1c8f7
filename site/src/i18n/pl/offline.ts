import type { Catalogue } from "../catalogue";

export const offline: Catalogue["offline"] = {
  apply: "Aktualizuj teraz",
  dismiss: "Rozumiem",
  failed: "Nie zapisano do pracy bez sieci",
  failedHint: "Sprawdź połączenie, wolne miejsce oraz to, czy tablet ufa certyfikatowi serwera.",
  held: "Czeka nowa wersja",
  heldHint: "Włączy się, gdy nie będzie trwał żaden załadunek.",
  insecure: "Ten adres używa zwykłego HTTP",
  insecureHint:
    "Planowanie i załadunek działają i są zapisywane. Aplikacja nie uruchomi się jednak bez sieci, nie użyje aparatu, nie zapobiegnie wygaszaniu ekranu i nie da się jej zainstalować. W tym celu otwórz ją przez HTTPS.",
  install: "Zainstaluj na tym urządzeniu",
  licences: "Licencje stron trzecich",
  offered: "Nowa wersja jest gotowa",
  offeredHint: "Zlecenia zostaną zachowane.",
  ready: "Uruchamia się bez sieci",
  retry: "Spróbuj ponownie",
  storing: "Zapisywanie aplikacji na urządzeniu…",
  version: (release) => `Wersja ${release}`,
};
