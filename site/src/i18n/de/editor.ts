import type { Catalogue } from "../catalogue";
import { formatLength, formatNumber, formatPercent, formatWeight } from "../format";
import { form, pieces } from "./grammar";

export const breaches: Catalogue["breaches"] = {
  more: (count) => ` und ${formatNumber(count)} mehr`,
  other: (rule) => `Verstößt gegen die Regel „${rule}“.`,
  rules: {
    orientation: () => "Drehen: So herum darf es nicht liegen.",
    tipping: (_, kg, most) =>
      most
        ? `Kippen: Es wiegt ${formatWeight(kg)}, gekippt wird nur bis ${formatWeight(most)}.`
        : "Kippen: Dafür ist es zu schwer.",
    door: () => "Tür: So herum passt es nicht durch die Öffnung.",
    payload: (_, kg, most) =>
      most
        ? `Nutzlast: Die Ladung käme auf ${formatWeight(kg)}, erlaubt sind ${formatWeight(most)}.`
        : "Nutzlast: Die Ladung wäre zu schwer.",
    bounds: (_, top, most) =>
      most
        ? `Höhe: Die Oberkante liegt bei ${formatLength(top)}, erlaubt sind ${formatLength(most)}.`
        : "Grenzen: Es ragt aus dem Laderaum.",
    refused: () => "Ein Packstück dieser Größe hat hier zuvor nicht gepasst.",
    lifting: (_, kg, most) =>
      most
        ? `Heben: ${formatWeight(kg)} nicht höher als ${formatLength(most)} heben.`
        : "Heben: Für diese Höhe ist es zu schwer.",
    floor_only: () => "Nur Boden: Es muss auf dem Boden stehen.",
    pin: () => "Fixierung: Es ist einem fixierten Packstück im Weg.",
    overlap: (who) => `Überschneidung: Es stößt an ${who || "einen Einbau oder vorhandene Ladung"}.`,
    support: (_, held, least) =>
      least && held < least
        ? `Auflage: ${formatPercent(held)} der Grundfläche liegen auf, nötig sind ${formatPercent(least)}.`
        : "Auflage: Zu wenig Grundfläche liegt auf.",
    vinyl: (who) => `Beutel: Auf ${who || "Beuteln"} dürfen nur Beutel liegen.`,
    fragile: (who) => `Zerbrechlich: Auf ${who || "Zerbrechlichem"} darf nur Zerbrechliches liegen.`,
    bearing: (who) => `Gewicht: zu viel für ${who ? `${who} oder ` : ""}die Ladung darunter.`,
    blocked: (who) =>
      `Blockiert: Es und ${who || "andere Ladung"} kommen nicht beide der Reihe nach hinein und heraus.`,
    path: (who) => `Zugang: ${who ? `Es und ${who} versperren einander den` : "Es gibt keinen"} Weg von der Tür.`,
    reach: (who, _, most) =>
      `Reichweite: Mit ${who || "anderer Ladung"} muss sich der Verlader ${most ? `über ${formatLength(most)}` : "zu weit"} vorbeugen.`,
    tolerance: (who) => `Toleranz: zu eng${who && ` neben ${who}`}, falls die Maße etwas abweichen.`,
    sequence: () => "Reihenfolge: Es liegt auf Ladung, die früher entladen wird.",
    unseated: (who) => `Nichts trägt mehr ${who}: als Nächstes neu laden.`,
    settled: (who) => `${who} prüfen: Was darauf lag, liegt jetzt auf anderer Höhe.`,
    undermined: (who) => `Auflage: Unter ${who} bleibt zu wenig.`,
    axles: () => "Achsen: Eine Achse wäre überlastet.",
    consignment: () => "Sendung: Ihre Packstücke müssen zusammen fahren.",
  },
};

export const editor: Catalogue["editor"] = {
  bringBack: "Automatisch platzieren",
  chooseAnother: "Anderes Packstück suchen",
  confirmed: "Dieses Packstück ist schon im Fahrzeug.",
  done: "Fertig",
  edits: { fits: "Hier passt es", displaces: "Andere müssten weichen", breaks: "Nicht hier", impossible: "Nicht hier" },
  facts: {
    fits: "Hier wird keine Regel verletzt",
    displaces: "Dieser Platz ist riskant",
    breaks: "Dieser Platz ist riskant",
    impossible: "Dort kann es nicht sein",
  },
  find: "Packstück suchen",
  hint: "Packstück antippen, dann ziehen oder die Tasten nutzen. Was Sie absetzen, wird fixiert.",
  keys: "Tasten: [ und ] wählen; Pfeile, Bild auf und Bild ab verschieben; R dreht, T kippt; Enter setzt ab, Esc zurück; P fixiert; Entf lässt weg.",
  leaveOut: "Weglassen",
  next: "Nächstes Packstück",
  notFound: "Kein noch verschiebbares Packstück hat das in ID oder Name.",
  onTop: (count) => `${pieces(count)} darauf ${form(count, { one: "wird", other: "werden" })} neu platziert.`,
  outside: (count) => `Nicht im Fahrzeug (${formatNumber(count)})`,
  picker: "Wo das Packstück ist",
  pickerHint: "Die Stelle antippen oder es dorthin ziehen.",
  picture: "Der Plan. Packstück wählen und ziehen oder mit den Tasten verschieben.",
  pin: "Fixieren",
  pinned: "Fixiert",
  planRest: "Rest planen",
  previous: "Voriges Packstück",
  pushedOut: (count) => `So fehlt der Platz für ${pieces(count)}. Rest planen oder rückgängig machen.`,
  putBack: "Zurückstellen",
  putHere: "Hier absetzen",
  redo: "Wiederholen",
  searching: "Planung um Fixiertes herum…",
  shown: "Gezeigte Packstücke, in Ladereihenfolge",
  steps: {
    in: "Stirnwand",
    out: "Tür",
    left: "Links",
    right: "Rechts",
    up: "Höher",
    down: "Tiefer",
    turn: "Drehen",
    tip: "Kippen",
  },
  tally: (placed, all, pinned) =>
    `${formatNumber(placed)} von ${formatNumber(all)} platziert · ${formatNumber(pinned)} fixiert`,
  title: "Plan ändern",
  under: (count) => `${pieces(count)} darunter ${form(count, { one: "wird", other: "werden" })} mit fixiert.`,
  undo: "Rückgängig",
  unpin: "Lösen",
};
