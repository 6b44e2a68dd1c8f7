import type { Catalogue } from "../catalogue";

export const app: Catalogue["app"] = {
  crashed: "Ten ekran przestał działać",
  crashedHint: "Wszystkie potwierdzenia są zapisane. Odśwież, aby kontynuować od tej samej sztuki.",
  imperial: "cale, lb",
  language: "Język",
  languageFailed: (name) =>
    `Tego języka (${name}) nie ma jeszcze na tablecie. Połącz się z siecią i wybierz go ponownie.`,
  loader: "Kto ładuje nowe zlecenia",
  metric: "cm, kg",
  modelMade: "Wszystkie języki poza angielskim to tłumaczenia AI, niesprawdzone przez tłumacza.",
  opening: "Otwieranie zlecenia…",
  paperLanguage: "Język dokumentów",
  paperLanguageOfScreen: "Jak na ekranie",
  person: "Człowiek",
  recovered: "Przeglądarka utraciła dane. Zlecenia przywrócono z kopii zapasowej.",
  reload: "Odśwież",
  robotLoads: "Robot",
  routes: {
    home: "Zlecenia",
    setup: "Dane",
    fleet: "Flota",
    overview: "Plan",
    editor: "Edytuj plan",
    guide: "Załadunek",
    reports: "Raporty",
  },
  screens: "Ekrany",
  settings: "Ustawienia",
  theme: "Motyw",
  themes: { auto: "Automatyczny", light: "Jasny", dark: "Ciemny" },
  units: "Jednostki miary",
};
