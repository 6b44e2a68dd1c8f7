import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";
import { form, pieces, piecesDative, plural } from "./grammar";

export const metrics: Catalogue["metrics"] = {
  better: "besser",
  higher: "Höher ist besser.",
  hint: "Daneben steht derselbe Auftrag, gepackt nach der Methode der Studie, auf der Stowline aufbaut. Ein Haken zeigt den besseren Wert.",
  lower: "Niedriger ist besser.",
  measure: "Kennzahl",
  metrics: {
    density: { name: "Packdichte", meaning: "Wie viel des belegten Raums Ware ist und nicht Luft." },
    vu: { name: "Füllgrad (VU)", meaning: "Das Volumen der Packstücke als Anteil am ganzen Laderaum." },
    evu: { name: "Umriss der Ladung (EVU)", meaning: "Ein Quader um die ganze Ladung als Anteil am nutzbaren Raum." },
    vpr: {
      name: "Verbrauchter Raum (VPR)",
      meaning: "Die Packstücke und die dahinter eingeschlossenen Lücken als Anteil am nutzbaren Raum.",
    },
    m2: {
      name: "Dreiseitig gehalten (M2)",
      meaning: "Packstücke, die an drei oder vier Seiten eine Wand oder einen Nachbarn berühren.",
    },
    dsc: { name: "Fest verkeilt (DSC)", meaning: "Packstücke, deren Seitenfläche zu über drei Vierteln anliegt." },
  },
  ours: "Dieser Plan",
  paper: "Methode der Studie",
  placed: "Passende Packstücke",
  title: "Wie gut ist dieser Plan?",
  unequal: "Beide laden verschiedene Packstücke, der Platzbedarf ist daher nicht vergleichbar.",
};

export const overview: Catalogue["overview"] = {
  carries: (load, strength) => `trägt ${load} von ${strength}`,
  colorBy: "Färben nach",
  colorings: { stop: "Stopp", weight: "Gewicht", crush: "Druck" },
  crushBands: ["Nichts obenauf", "Bis ¼ der Tragkraft", "Bis ½", "Bis ¾", "Über ¾"],
  edit: "Auftrag ändern",
  editPlan: "Plan ändern",
  improve: "Länger suchen",
  leftBehind: (count) => `${pieces(count)} ${form(count, { one: "kommt", other: "kommen" })} nicht auf dieses Fahrzeug`,
  legend: "Legende; Zeile antippen, um ihre Packstücke hervorzuheben",
  loadPicture: (count) => `Die Ladung mit ${piecesDative(count)}`,
  nextTruck: "Nächstes Fahrzeug planen",
  noStop: "Kein Stopp",
  noWeight: "Kein Gewicht",
  opening: "Plan wird geöffnet…",
  parcel: "Packstück",
  pickHint: "Ziehen dreht das Fahrzeug. Für Details ein Packstück antippen.",
  reports: "Berichte",
  resume: "Weiterladen",
  ridingAlong: "Storniert: zurück zum Depot",
  searching: "Suche nach besserem Plan…",
  size: "Maße",
  start: "Beladung starten",
  startAnyway: "Ohne sie starten",
  step: "Gezeigte Packstücke, in Ladereihenfolge",
  stepBack: "Ein Packstück weniger",
  stepOn: "Ein Packstück mehr",
  stop: "Stopp",
  unnamed: "Auftrag ohne Namen",
  weightBand: (from, to, unit) =>
    from === undefined ? `Unter ${to} ${unit}` : to === undefined ? `Ab ${from} ${unit}` : `${from} bis ${to} ${unit}`,
  why: "Grund",
};

export const reasons: Catalogue["reasons"] = {
  aside: "Zurückgestellt",
  axles: "Würde eine Achse überlasten",
  bearing: "Würde die Packstücke darunter zerdrücken",
  cancelled: "Der Stopp ist storniert",
  consignment: "Die Sendung passt nicht komplett",
  damaged: "Beschädigt",
  handed: "Fährt mit anderem Fahrzeug",
  late: "Kam nach Ladeschluss",
  left_out: "Im Plan weggelassen",
  missing: "Fehlt",
  no_road: "Keine Straße führt zum Stopp",
  no_room: "Kein Platz mehr",
  no_space: "Kein Platz mehr",
  overdue: "Der Stopp ist schon geladen",
  payload: "Über der Nutzlast",
  too_large: "Zu groß für dieses Fahrzeug",
  unread: "Vom Roboter nicht vermessen",
  withdrawn: "Auf anderem Tablet weggelassen, Grund unbekannt",
};

export const route: Catalogue["route"] = {
  apply: "In dieser Folge planen",
  cancelled: "storniert",
  changed: "Der Plan folgt noch der alten Reihenfolge.",
  depot: "Depot",
  discard: "Alte Folge behalten",
  doNotDrive: (stops) => `Storniert, nicht anfahren: ${stops}`,
  earlier: "Früher liefern",
  editHint:
    "Der letzte Stopp wird zuerst geladen. Zum Umsortieren einen Stopp am Griff ziehen oder antippen und die Tasten nutzen.",
  fixedHint: "Die Beladung hat begonnen, die Reihenfolge steht fest.",
  later: "Später liefern",
  map: (count) => `Karte der Tour mit ${plural(count, "Stopp")}`,
  moveTo: "Platz in der Tour",
  north: "N",
  order: "Stopps in Lieferreihenfolge",
  position: (number) => `Als Nr. ${number} liefern`,
  reverse: "Umkehren",
  shortest: "Kürzeste Tour",
  stillAboard: (count) => `Noch an Bord, mit × markiert: ${pieces(count)}. Zum Depot zurückbringen.`,
  tapAStop: "Stopp zum Verschieben antippen",
  title: "Lieferroute",
  unlocated: (count, all) =>
    count === all
      ? "Kein Stopp hat Koordinaten, daher gibt es keine Karte."
      : `Auf der Karte ${form(count, { one: "fehlt", other: "fehlen" })} ${plural(count, "Stopp")} ohne Koordinaten.`,
  zoomIn: "Gewählten Stopp vergrößern",
  zoomOut: "Verkleinern",
};

export const verdict: Catalogue["verdict"] = {
  afterStop: (stop) => `Nach Stopp ${stop}`,
  atDepot: "Vor Abfahrt vom Depot",
  axleLoads: "Achslasten",
  axleOver: "Eine Achse ist überlastet",
  axles: {
    front: "Vorderachse",
    rear: "Hinterachse",
    steer: "Lenkachse",
    drive: "Antriebsachse",
    trailer: "Aufliegerachsen",
    king_pin: "Königszapfen",
  },
  axlesWithin: "Achslasten eingehalten",
  bar: (fromDoor, height) => `quer, ${fromDoor} von der Tür und in ${height} Höhe.`,
  blocking: (size, fromDoor, fromLeft) =>
    `in die Lücke von ${size}, ${fromDoor} von der Tür und ${fromLeft} von der linken Wand.`,
  boards: (fromDoor, height) =>
    `und Bretter quer, ${fromDoor} von der Tür, ${height ? `ab ${height} Höhe` : "vom Boden"} bis zum Dach. Für ein Netz ist hier kein Platz, daher die Lücken dahinter füllen.`,
  cargo: (weight) => `Ladung ${weight}`,
  caveat:
    "Schwere, hohe und lange Packstücke werden mit den Kräften der EN 12195-1 beurteilt, der Rest nach einem groben Modell normaler Fahrt. Das ist eine Empfehlung, nach keiner Sicherungsnorm zertifiziert. Der Fahrer entscheidet, was die Ladung braucht.",
  costs: {
    tolerance_mm: "Sonst kann ein etwas zu großes Packstück klemmen.",
    max_reach_mm: "Sonst muss sich der Verlader weiter vorbeugen oder klettern.",
    heavy_kg: "Sonst werden schwere Packstücke hoch gehoben.",
    tipped_strength: "Sonst kann ein gekippter Karton zerdrückt werden.",
    max_tipped_kg: "Sonst muss ein schweres Packstück gekippt werden.",
    within_axles: "Sonst wird eine Achse überlastet.",
  },
  filled: (share) => `${share} des Raums sind genutzt`,
  fit: (placed, all) =>
    placed === all
      ? form(all, { one: "Das Packstück passt", other: `Alle ${formatNumber(all)} Packstücke passen` })
      : `${formatNumber(placed)} von ${piecesDative(all)} ${form(placed, { one: "passt", other: "passen" })}`,
  follows: "Nach jedem Stopp wieder an die Ladung heranziehen.",
  going: (placed, count) => `${formatNumber(placed)} von ${piecesDative(count)} auf diesem Fahrzeug`,
  holds: (count, way) => `Sichert ${pieces(count)} ${way}.`,
  least: (weight) => `im leichtesten Fall ${weight}`,
  legPicture: (when) => `Die Ladung und ihre Sicherung: ${when}`,
  lightEnRoute: "Nach einem Stopp unterwegs",
  loose: (count) =>
    `${pieces(count)} ${form(count, { one: "kann", other: "können" })} bei normaler Fahrt fallen (0,3 g)`,
  looseLater: (count) =>
    `Bis zu ${pieces(count)} ${form(count, { one: "kann", other: "können" })} nach einem Stopp bei normaler Fahrt fallen (0,3 g)`,
  means: { bar: "Sperrbalken", net: "Netz", blocking: "Füllmittel", strap: "Zurrgurte" },
  net: (fromDoor) => `über die Ladung und jede offene Seite hinab, ${fromDoor} von der Tür.`,
  noAxles: "Achslasten unbekannt",
  overPayload: "Über der Nutzlast",
  peakAfter: (stop) => `am schwersten nach ${stop}`,
  planned: (placed, count) => `Bisher ${formatNumber(placed)} von ${piecesDative(count)} platziert`,
  rules: {
    tolerance_mm: "das Spiel für Maßfehler",
    max_reach_mm: "die Reichweite des Verladers",
    heavy_kg: "die Hebegrenze",
    tipped_strength: "die geringere Tragkraft gekippter Kartons",
    max_tipped_kg: "die Kippgrenze für schwere Packstücke",
    within_axles: "die Achslastgrenze",
  },
  securing: "Sicherung",
  slides: "Schwere oder hohe Packstücke sichern",
  slidesHint: "Sollte bei normaler Fahrt (0,3 g) stehen, aber nicht bei Vollbremsung oder Ausweichen",
  standing: {
    stands: "Sollte bei normaler Fahrt stehen",
    secure_en_route: "Unterwegs sichern",
    secure_now: "Vor der Abfahrt sichern",
  },
  standsHint: "Wie geladen und nach jedem Stopp, bei 0,3 g. Bei einer Vollbremsung können Packstücke verrutschen.",
  strap: (count, fromDoor, daN, friction) =>
    `zum Niederzurren: ${formatNumber(count)}, verteilt ${fromDoor} von der Tür, je auf ${formatNumber(daN)} daN gespannt (Reibwert ${formatNumber(friction, 2)}).`,
  strapsOffFragile: "Zerbrechliche Ware: mit Brett oder Kantenschonern vor den Gurten schützen.",
  strapsOnMats: (count) =>
    `Auf Antirutschmatten ${form(count, { one: "reicht", other: "reichen" })} ${formatNumber(count)}.`,
  strapsReach: "Niedrigeres auffüttern, damit die Gurte darauf drücken, und Rollendes verkeilen.",
  title: "Bewertung",
  tooLight: "zu leicht für Haftung",
  untilStop: (stop) => `Bis Stopp ${stop}.`,
  unweighed: "Keine Gewichte angegeben",
  waive: "Aufheben und laden",
  waiver: (rules, count) => `Für ${pieces(count)} steht nur ${rules} im Weg.`,
  ways: { door: "zur Tür hin", cab: "zur Stirnwand hin", left: "nach links", right: "nach rechts" },
};

export const weight: Catalogue["weight"] = {
  centre: "Schwerpunkt",
  centreAt: (x, aside, left, z) =>
    `${x} von der Stirnwand, ${aside} ${left ? "links" : "rechts"} der Mitte, ${z} über dem Boden.`,
  centrePicture: "Die Ladung von oben, mit Schwerpunkt",
  noAxles: "Für Achslasten die Achsen des Fahrzeugs unter „Anlegen“ angeben.",
  noCentre: "Unbekannt, da kein Packstück ein Gewicht hat.",
  noLimit: "keine Grenze angegeben",
  ofLimit: (limit, share) => `von ${limit} (${share})`,
  over: (weight) => `${weight} zu viel`,
  payload: "Nutzlast",
  scanUnweighed: "Das Gewicht der Vorladung ist unbekannt und wird nicht gezählt.",
  title: "Gewicht und Lastverteilung",
  unweighed: (count) => `Kein Gewicht für ${pieces(count)}`,
  unweighedHint: "Für Stapeldruck, Nutzlast und Achslasten zählen sie als gewichtslos.",
  warnings: {
    over_payload: { title: "Über der Nutzlast", advice: "Vor der Abfahrt Packstücke ausladen." },
    front_axle_over: {
      title: "Die Vorderachse ist überlastet",
      advice: "Schwere Packstücke auf ein anderes Fahrzeug oder näher zur Tür laden.",
    },
    rear_axle_over: {
      title: "Die Hinterachse ist überlastet",
      advice: "Schwere Packstücke auf ein anderes Fahrzeug oder näher zur Stirnwand laden.",
    },
    front_axle_light: {
      title: "Zu wenig Last auf der Vorderachse",
      advice: "Die Lenkung kann leiden. Schwere Packstücke näher zur Stirnwand laden.",
    },
    drive_axle_light: {
      title: "Zu wenig Last auf der Antriebsachse",
      advice: "Die Räder können durchdrehen oder blockieren. Schwere Packstücke näher zu dieser Achse laden.",
    },
    off_centre: { title: "Das Gewicht liegt einseitig", advice: "Den Fahrer bitten, Kurven vorsichtig zu fahren." },
    top_heavy: {
      title: "Der Schwerpunkt liegt hoch",
      advice: "Den Fahrer informieren oder die Ladehöhe in den Regeln senken.",
    },
  },
};
