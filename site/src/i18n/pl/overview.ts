import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";
import { form, pieceCount, piecesAcc, piecesGen, plural, stopCount } from "./grammar";

export const metrics: Catalogue["metrics"] = {
  better: "lepiej",
  higher: "Im więcej, tym lepiej.",
  hint: "Obok to samo zlecenie ułożone metodą z publikacji naukowej, na której opiera się Stowline. Znacznik wskazuje lepszy wynik.",
  lower: "Im mniej, tym lepiej.",
  measure: "Wskaźnik",
  metrics: {
    density: {
      name: "Zwartość (gęstość)",
      meaning: "Jaka część miejsca zajętego przez ładunek to towar, a nie powietrze.",
    },
    vu: { name: "Wypełnienie pojazdu (VU)", meaning: "Objętość sztuk jako część całej przestrzeni ładunkowej." },
    evu: {
      name: "Obrys ładunku (EVU)",
      meaning: "Prostopadłościan opisany na całym ładunku jako część przestrzeni użytkowej.",
    },
    vpr: { name: "Zużyte miejsce (VPR)", meaning: "Sztuki i zamknięte za nimi luki jako część przestrzeni użytkowej." },
    m2: {
      name: "Oparte z trzech stron (M2)",
      meaning: "Sztuki, które z trzech lub czterech stron dotykają ściany albo innej sztuki.",
    },
    dsc: {
      name: "Mocno zaklinowane (DSC)",
      meaning: "Sztuki, które stykają się ponad trzema czwartymi powierzchni boków.",
    },
  },
  ours: "Ten plan",
  paper: "Metoda z publikacji",
  placed: "Zmieszczone sztuki",
  title: "Jak dobry jest ten plan?",
  unequal: "Oba plany ładują inne sztuki, więc nie da się porównać zajętego miejsca.",
};

export const overview: Catalogue["overview"] = {
  carries: (load, strength) => `obciążenie ${load} z ${strength}`,
  colorBy: "Kolor oznacza",
  colorings: { stop: "Punkt", weight: "Waga", crush: "Nacisk" },
  crushBands: ["Nic na wierzchu", "Do ¼ wytrzymałości", "Do ½", "Do ¾", "Ponad ¾"],
  edit: "Edytuj zlecenie",
  editPlan: "Edytuj plan",
  improve: "Szukaj dłużej",
  leftBehind: (count) => `Ten pojazd nie zabierze ${piecesGen(count)}`,
  legend: "Legenda; stuknij wiersz, aby wyróżnić te sztuki",
  loadPicture: (count) => `Ładunek: ${pieceCount(count)}`,
  nextTruck: "Zaplanuj następny pojazd",
  noStop: "Bez punktu",
  noWeight: "Brak wagi",
  opening: "Otwieranie planu…",
  parcel: "Sztuka",
  pickHint: "Przeciągnij, aby obrócić pojazd. Stuknij sztukę, aby zobaczyć szczegóły.",
  reports: "Raporty",
  resume: "Ładuj dalej",
  ridingAlong: "Anulowane: wraca do bazy",
  searching: "Szukanie lepszego planu…",
  size: "Wymiary",
  start: "Zacznij załadunek",
  startAnyway: "Zacznij bez nich",
  step: "Widoczne sztuki, w kolejności załadunku",
  stepBack: "O sztukę mniej",
  stepOn: "O sztukę więcej",
  stop: "Punkt",
  unnamed: "Zlecenie bez nazwy",
  weightBand: (from, to, unit) =>
    from === undefined
      ? `Poniżej ${to} ${unit}`
      : to === undefined
        ? `Od ${from} ${unit}`
        : `Od ${from} do ${to} ${unit}`,
  why: "Powód",
};

export const reasons: Catalogue["reasons"] = {
  aside: "Odłożona",
  axles: "Przeciążyłaby oś",
  bearing: "Zgniotłaby sztuki pod spodem",
  cancelled: "Jej punkt anulowano",
  consignment: "Jej przesyłka nie mieści się w całości",
  damaged: "Uszkodzona",
  handed: "Jedzie innym pojazdem",
  late: "Dotarła po zakończeniu załadunku",
  left_out: "Pominięta w planie",
  missing: "Brak",
  no_road: "Do jej punktu nie prowadzi żadna droga",
  no_room: "Brak miejsca",
  no_space: "Brak miejsca",
  overdue: "Jej punkt jest już załadowany",
  payload: "Ponad ładowność",
  too_large: "Za duża do tego pojazdu",
  unread: "Niezmierzona przez robota",
  withdrawn: "Pominięta na innym tablecie, powód nieznany",
};

export const route: Catalogue["route"] = {
  apply: "Planuj w tej kolejności",
  cancelled: "anulowany",
  changed: "Plan nadal ma starą kolejność.",
  depot: "Baza",
  discard: "Zostaw starą kolejność",
  doNotDrive: (stops) => `Anulowane, nie jedź tam: ${stops}`,
  earlier: "Dostarcz wcześniej",
  editHint:
    "Ostatni punkt ładuje się jako pierwszy. Aby zmienić kolejność, przeciągnij punkt za uchwyt lub stuknij go i użyj przycisków.",
  fixedHint: "Załadunek się rozpoczął, więc kolejność jest ustalona.",
  later: "Dostarcz później",
  map: (stops) => `Mapa trasy przez ${stopCount(stops)}`,
  moveTo: "Miejsce na trasie",
  north: "N",
  order: "Punkty w kolejności dostaw",
  position: (number) => `Dostarcz jako nr ${number}`,
  reverse: "Odwróć",
  shortest: "Najkrótsza trasa",
  stillAboard: (count) => `Nadal w pojeździe, ze znakiem ×: ${pieceCount(count)}. Odwieź do bazy.`,
  tapAStop: "Stuknij punkt, aby go przenieść",
  title: "Trasa dostaw",
  unlocated: (count, all) =>
    count === all
      ? "Żaden punkt nie ma współrzędnych, więc nie ma mapy."
      : `Mapa pomija ${stopCount(count)} bez współrzędnych.`,
  zoomIn: "Przybliż wybrany punkt",
  zoomOut: "Oddal",
};

export const verdict: Catalogue["verdict"] = {
  afterStop: (stop) => `Po punkcie ${stop}`,
  atDepot: "Przed wyjazdem z bazy",
  axleLoads: "Naciski osi",
  axleOver: "Oś jest przeciążona",
  axles: {
    front: "Oś przednia",
    rear: "Oś tylna",
    steer: "Oś kierowana",
    drive: "Oś napędowa",
    trailer: "Osie naczepy",
    king_pin: "Sworzeń królewski",
  },
  axlesWithin: "Naciski osi w normie",
  bar: (fromDoor, height) => `w poprzek, ${fromDoor} od drzwi, na wysokości ${height}.`,
  blocking: (size, fromDoor, fromLeft) => `w luce ${size}, ${fromDoor} od drzwi i ${fromLeft} od lewej ściany.`,
  boards: (fromDoor, height) =>
    `i deski w poprzek, ${fromDoor} od drzwi, od ${height ? `wysokości ${height}` : "podłogi"} po dach. Nie ma tu miejsca na siatkę, więc wypełnij luki za nimi.`,
  cargo: (weight) => `Ładunek ${weight}`,
  caveat:
    "Sztuki ciężkie, wysokie i długie są oceniane przy siłach z normy EN 12195-1, a reszta według przybliżonego modelu zwykłej jazdy. To zalecenie, bez certyfikacji według jakiejkolwiek normy mocowania. O tym, czego wymaga ładunek, decyduje kierowca.",
  costs: {
    tolerance_mm: "Bez tego nieco większa sztuka może się zakleszczyć.",
    max_reach_mm: "Bez tego trzeba będzie sięgać dalej lub się wspinać.",
    heavy_kg: "Bez tego ciężkie sztuki będą podnoszone wysoko.",
    tipped_strength: "Bez tego karton leżący na boku może zostać zgnieciony.",
    max_tipped_kg: "Bez tego ciężką sztukę trzeba będzie położyć na boku.",
    within_axles: "Bez tego oś będzie przeciążona.",
  },
  filled: (share) => `Zajęto ${share} przestrzeni`,
  fit: (placed, all) =>
    placed === all
      ? form(
          all,
          "Sztuka się mieści",
          `Mieszczą się wszystkie ${pieceCount(all)}`,
          `Mieści się wszystkie ${pieceCount(all)}`,
        )
      : `Jest miejsce na ${formatNumber(placed)} z ${piecesGen(all)}`,
  follows: "Po każdym punkcie dosuń ponownie do ładunku.",
  going: (placed, all) => `${formatNumber(placed)} z ${piecesGen(all)} w tym pojeździe`,
  holds: (count, way) => `Chroni ${piecesAcc(count)} przed przesunięciem ${way}.`,
  least: (weight) => `najmniej ${weight}`,
  legPicture: (when) => `Ładunek i jego mocowanie: ${when}`,
  lightEnRoute: "Po jednym z punktów na trasie",
  loose: (count) => `${plural(count, "sztuka może", "sztuki mogą", "sztuk może")} spaść podczas zwykłej jazdy (0,3 g)`,
  looseLater: (count) => `Po jednym z punktów podczas zwykłej jazdy (0,3 g) może spaść do ${piecesGen(count)}`,
  means: { bar: "Drążek", net: "Siatka", blocking: "Wypełnienie", strap: "Pasy" },
  net: (fromDoor) => `na ładunek i w dół po każdym odsłoniętym boku, ${fromDoor} od drzwi.`,
  noAxles: "Naciski osi nie są znane",
  overPayload: "Ponad ładowność",
  peakAfter: (stop) => `najwięcej po punkcie ${stop}`,
  planned: (placed, all) => `Dotąd ułożono ${formatNumber(placed)} z ${piecesGen(all)}`,
  rules: {
    tolerance_mm: "zapas na błędy wymiarów",
    max_reach_mm: "zasięg osoby ładującej",
    heavy_kg: "limit podnoszenia",
    tipped_strength: "mniejsza wytrzymałość przewróconych kartonów",
    max_tipped_kg: "limit przewracania ciężkich sztuk",
    within_axles: "limit nacisku osi",
  },
  securing: "Mocowanie",
  slides: "Zamocuj ciężkie lub wysokie sztuki",
  slidesHint: "Ładunek powinien ustać podczas zwykłej jazdy (0,3 g), ale nie przy nagłym hamowaniu lub skręcie",
  standing: {
    stands: "Powinien ustać podczas zwykłej jazdy",
    secure_en_route: "Zamocuj na trasie",
    secure_now: "Zamocuj przed wyjazdem",
  },
  standsHint: "Po załadunku i po każdym punkcie, przy 0,3 g. Nagłe hamowanie może przesunąć sztuki.",
  strap: (count, fromDoor, daN, friction) =>
    `przez wierzch: ${formatNumber(count)}, rozłożone ${fromDoor} od drzwi, każdy napięty do ${formatNumber(daN)} daN (tarcie ${formatNumber(friction, 2)}).`,
  strapsOffFragile: "Kruchy towar: osłoń go przed pasami deską lub narożnikami.",
  strapsOnMats: (count) =>
    `Na matach antypoślizgowych ${form(count, "wystarczy", "wystarczą", "wystarczy")} ${formatNumber(count)}.`,
  strapsReach: "Nadbuduj to, co leży niżej, by pasy to dociskały, i podłóż kliny pod to, co może się toczyć.",
  title: "Ocena",
  tooLight: "za mały nacisk dla przyczepności",
  untilStop: (stop) => `Do punktu ${stop}.`,
  unweighed: "Nie podano wag",
  waive: "Pomiń regułę i załaduj",
  waiver: (rules, count) => `Jedyna przeszkoda, by zabrać jeszcze ${piecesAcc(count)}: ${rules}.`,
  ways: { door: "w stronę drzwi", cab: "do przodu", left: "w lewo", right: "w prawo" },
};

export const weight: Catalogue["weight"] = {
  centre: "Środek ciężkości",
  centreAt: (x, aside, left, z) =>
    `${x} od przedniej ściany, ${aside} na ${left ? "lewo" : "prawo"} od środka, ${z} nad podłogą.`,
  centrePicture: "Ładunek z góry, ze środkiem ciężkości",
  noAxles: "Aby zobaczyć naciski osi, podaj osie pojazdu w danych zlecenia.",
  noCentre: "Nieznany, bo żadna sztuka nie ma wagi.",
  noLimit: "nie podano limitu",
  ofLimit: (limit, share) => `z ${limit} (${share})`,
  over: (weight) => `o ${weight} za dużo`,
  payload: "Ładowność",
  scanUnweighed: "Waga ładunku, który był już w pojeździe, jest nieznana i nie jest liczona.",
  title: "Waga i jej rozkład",
  unweighed: (count) => `Brak wagi dla ${piecesGen(count)}`,
  unweighedHint: "Kontrole zgniatania, ładowności i osi liczą je tak, jakby nic nie ważyły.",
  warnings: {
    over_payload: { title: "Przekroczona ładowność", advice: "Zdejmij część sztuk przed wyjazdem." },
    front_axle_over: {
      title: "Oś przednia jest przeciążona",
      advice: "Wyślij ciężkie sztuki innym pojazdem lub załaduj je bliżej drzwi.",
    },
    rear_axle_over: {
      title: "Oś tylna jest przeciążona",
      advice: "Wyślij ciężkie sztuki innym pojazdem lub załaduj je bliżej przodu.",
    },
    front_axle_light: {
      title: "Za mały nacisk na oś przednią",
      advice: "Pojazd może się gorzej prowadzić. Załaduj ciężkie sztuki bliżej przodu.",
    },
    drive_axle_light: {
      title: "Za mały nacisk na oś napędową",
      advice: "Koła mogą buksować lub się blokować. Załaduj ciężkie sztuki bliżej tej osi.",
    },
    off_centre: { title: "Ciężar jest po jednej stronie", advice: "Uprzedź kierowcę, by łagodnie brał zakręty." },
    top_heavy: { title: "Ciężar jest wysoko", advice: "Uprzedź kierowcę lub obniż limit wysokości w regułach." },
  },
};
