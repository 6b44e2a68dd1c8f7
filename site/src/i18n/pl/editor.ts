import type { Catalogue } from "../catalogue";
import { formatLength, formatNumber, formatPercent, formatWeight } from "../format";
import { piecesAcc } from "./grammar";

export const breaches: Catalogue["breaches"] = {
  more: (count) => ` i jeszcze ${formatNumber(count)}`,
  other: (rule) => `To narusza regułę „${rule}”.`,
  rules: {
    orientation: () => "Obrót: nie może leżeć w ten sposób.",
    tipping: (_, kg, most) =>
      `Przewracanie: ${most ? `waży ${formatWeight(kg)}, a powyżej ${formatWeight(most)} się nie przewraca` : "jest za ciężka, by ją przewrócić"}.`,
    door: () => "Drzwi: w tym ułożeniu nie przejdzie przez otwór.",
    payload: (_, kg, most) =>
      `Ładowność: ładunek ważyłby ${most ? `${formatWeight(kg)}, a limit to ${formatWeight(most)}` : "za dużo"}.`,
    bounds: (_, top, most) =>
      most
        ? `Wysokość: sięga ${formatLength(top)}, a limit to ${formatLength(most)}.`
        : "Granice: wystaje poza przestrzeń ładunkową.",
    refused: () => "Sztuka tej wielkości już się tu nie zmieściła.",
    lifting: (_, kg, most) =>
      `Podnoszenie: ${most ? `${formatWeight(kg)} nie wolno podnosić powyżej ${formatLength(most)}` : "jest za ciężka, by podnieść ją tak wysoko"}.`,
    floor_only: () => "Tylko na podłodze: musi stać na podłodze.",
    pin: () => "Przypięcie: przeszkadza przypiętej sztuce.",
    overlap: (who) => `Kolizja: nachodzi na ${who || "zabudowę lub wcześniejszy ładunek"}.`,
    support: (_, held, least) =>
      least && held < least
        ? `Podparcie: podparte jest ${formatPercent(held)} podstawy, a potrzeba ${formatPercent(least)}.`
        : "Podparcie: podparta jest za mała część podstawy.",
    vinyl: (who) => `Foliopak: na ${who || "foliopaku"} mogą leżeć tylko foliopaki.`,
    fragile: (who) => `Kruche: na ${who || "kruchej sztuce"} mogą leżeć tylko kruche sztuki.`,
    bearing: (who) =>
      `Waga: ${who ? `za dużo dla ${who} lub tego, co pod spodem` : "to, co pod spodem, jej nie utrzyma"}.`,
    blocked: (who) => `Blokada: ta sztuka i ${who || "inny ładunek"} nie mogą wejść i wyjść po kolei.`,
    path: (who) => `Dostęp: ${who ? `ta sztuka i ${who} zagradzają sobie drogę` : "nie ma drogi"} od drzwi.`,
    reach: (who, _, most) =>
      `Zasięg: przez ${who || "inny ładunek"} trzeba sięgać ${most ? `dalej niż ${formatLength(most)}` : "za daleko"}.`,
    tolerance: (who) => `Tolerancja: za ciasno${who && ` obok ${who}`}, jeśli wymiary nieco się różnią.`,
    sequence: () => "Kolejność: leży na ładunku, który wychodzi wcześniej.",
    unseated: (who) => `Nic już nie podpiera ${who}: załaduj ponownie w następnym kroku.`,
    settled: (who) => `Sprawdź ${who}: to, co leżało na wierzchu, jest teraz na innej wysokości.`,
    undermined: (who) => `Podparcie: za mało zostaje pod ${who}.`,
    axles: () => "Osie: oś byłaby przeciążona.",
    consignment: () => "Przesyłka: jej sztuki muszą jechać razem.",
  },
};

export const editor: Catalogue["editor"] = {
  bringBack: "Umieść automatycznie",
  chooseAnother: "Znajdź inną sztukę",
  confirmed: "Ta sztuka jest już w pojeździe.",
  done: "Gotowe",
  edits: { fits: "Tu pasuje", displaces: "Trzeba by przesunąć inne", breaks: "Nie tutaj", impossible: "Nie tutaj" },
  facts: {
    fits: "Tu nie narusza żadnej reguły",
    displaces: "To miejsce jest ryzykowne",
    breaks: "To miejsce jest ryzykowne",
    impossible: "Nie może tam być",
  },
  find: "Znajdź sztukę",
  hint: "Stuknij sztukę, potem przeciągnij ją lub użyj przycisków. To, co postawisz, zostaje przypięte.",
  keys: "Klawisze: [ i ] wybierają; strzałki, Page Up i Page Down przesuwają; R obraca, T przewraca; Enter stawia, Escape odkłada z powrotem; P przypina; Delete pomija.",
  leaveOut: "Pomiń",
  next: "Następna sztuka",
  notFound: "Żadna sztuka, którą można jeszcze przesunąć, nie ma tego w ID ani w nazwie.",
  onTop: (count) => `Plan ułoży na nowo ${piecesAcc(count)} z jej wierzchu.`,
  outside: (count) => `Poza pojazdem (${formatNumber(count)})`,
  picker: "Gdzie jest sztuka",
  pickerHint: "Stuknij, gdzie leży, lub przeciągnij ją tam.",
  picture: "Plan. Wybierz sztukę i przeciągnij ją lub przesuń klawiszami.",
  pin: "Przypnij",
  pinned: "Przypięta",
  planRest: "Zaplanuj resztę",
  previous: "Poprzednia sztuka",
  pushedOut: (count) => `Przez to brakuje miejsca na ${piecesAcc(count)}. Zaplanuj resztę lub cofnij.`,
  putBack: "Odłóż z powrotem",
  putHere: "Postaw tutaj",
  redo: "Ponów",
  searching: "Planowanie wokół przypiętych…",
  shown: "Widoczne sztuki, w kolejności załadunku",
  steps: {
    in: "Przód",
    out: "Drzwi",
    left: "W lewo",
    right: "W prawo",
    up: "Wyżej",
    down: "Niżej",
    turn: "Obróć",
    tip: "Przewróć",
  },
  tally: (placed, all, pinned) =>
    `Ułożono ${formatNumber(placed)} z ${formatNumber(all)} · przypięto ${formatNumber(pinned)}`,
  title: "Edytuj plan",
  under: (count) => `Razem z nią przypniesz ${piecesAcc(count)} pod spodem.`,
  undo: "Cofnij",
  unpin: "Odepnij",
};
