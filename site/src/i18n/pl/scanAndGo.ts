import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";
import { plural } from "./grammar";

export const scanAndGo: Catalogue["scanAndGo"] = {
  added: (id) => `Teraz zeskanuj ${id}, aby dostać miejsce.`,
  close: "Reszty tu nie ma",
  closeHint: "Zostaną zapisane jako braki i otworzy się następny punkt.",
  closeQuestion: (count) => `Ładować dalej bez ${plural(count, "paczki", "paczek")}?`,
  first: "Weź najpierw",
  firstHint: "Duże lub ciężkie: weź je najpierw",
  last: "ostatnia paczka",
  left: (count) => `${formatNumber(count)} do zeskanowania`,
  loaded: (id) => `Paczka ${id} jest już załadowana`,
  loadedHint: "Niczego nie potwierdzono.",
  notYet: (stop) => `Jeszcze nie: ${stop}`,
  notYetBag: "Jeszcze nie: foliopaki na końcu",
  notYetHint: (id, open) => `Odłóż ${id}. Teraz ładujesz: ${open}.`,
  orScan: "lub zeskanuj następną paczkę",
  plan: { title: "Według planu", hint: "Ekran wskazuje każdą paczkę. Tak mieści się najwięcej." },
  prompt: "Zeskanuj dowolną paczkę",
  repeated: "Znów ta sama etykieta",
  repeatedHint: "Niczego nie potwierdzono. Jeśli to inny karton, zeskanuj go jeszcze raz.",
  scan: { title: "Skanuj i ładuj", hint: "Zeskanuj dowolną paczkę z otwartego punktu. Następny skan ją potwierdza." },
  tight:
    "Ten pojazd jest prawie pełny. W trybie „Skanuj i ładuj” może zostać kilka paczek na sto, które plan by zmieścił.",
};
