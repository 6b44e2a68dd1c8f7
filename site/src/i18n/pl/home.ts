import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";
import { piecesGen, plural } from "./grammar";

export const home: Catalogue["home"] = {
  blank: { title: "Nowe zlecenie", hint: "W biurze: wybierz pojazd lub kontener i wpisz towar." },
  cartons: { title: "Wypróbuj kartony na paletach", hint: "Trasa z artykułami spożywczymi na europaletach." },
  depot: { title: "Wypróbuj bazę", hint: "1100 paczek rozdzielonych na kilka pojazdów." },
  draft: "Zlecenie w przygotowaniu",
  export: (name) => `Zapisz ${name} do pliku`,
  fleet: { title: "Zaplanuj dzień", hint: "W dyspozytorni: rozdziel zamówienia na pojazdy i trasy." },
  fleetList: "Wczytaj zamówienia na dany dzień, z punktem dostawy w każdym wierszu. Potem wybierzesz pojazdy.",
  goOn: "Kontynuuj",
  loaded: (loaded, all) => `Załadowano ${formatNumber(loaded)} z ${piecesGen(all)}`,
  open: "Otwórz",
  pallets: { title: "Wypróbuj palety", hint: "Palety i beczki na ciężarówkę 18 t, w limitach osi." },
  past: "Wcześniejsze zlecenia",
  pitch: "Stowline znajduje miejsce dla każdej sztuki w pojeździe lub kontenerze i prowadzi przez załadunek.",
  planning: "Planowanie…",
  remove: (name) => `Usuń: ${name}`,
  removeBody: "Jego plan i potwierdzenia znikną z tego tabletu na zawsze.",
  removeConfirm: "Usuń",
  removeUnsent: (count) => `Robot nie dostał jeszcze ${plural(count, "komunikatu", "komunikatów")} z tego zlecenia.`,
  robot: { title: "Połącz z robotem", hint: "Na rampie: pobierz jego zlecenie i skan pojazdu." },
  sample: { title: "Wypróbuj przykład", hint: "300 paczek w częściowo załadowanym pojeździe." },
  statuses: { planned: "Zaplanowane", loading: "Załadunek", finished: "Zakończone" },
  title: "Planuj i ładuj",
  unfinished: "Niedokończone zlecenia",
  unnamed: "Zlecenie bez nazwy",
  unreadable: "Nie można odczytać zapisanych zleceń",
};
