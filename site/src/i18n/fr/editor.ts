import type { Catalogue } from "../catalogue";
import { formatLength, formatNumber, formatPercent, formatWeight } from "../format";
import { pieces, plural } from "./grammar";

export const breaches: Catalogue["breaches"] = {
  more: (count) => ` et ${plural(count, "autre")}`,
  other: (rule) => `Il enfreint la règle « ${rule} ».`,
  rules: {
    orientation: () => "Sens : il ne peut pas être posé ainsi.",
    tipping: (_, kg, most) =>
      `Basculement : ${most ? `il pèse ${formatWeight(kg)}, et rien n’est basculé au-delà de ${formatWeight(most)}` : "il est trop lourd pour être basculé"}.`,
    door: () => "Porte : dans ce sens, il ne passe pas l’ouverture.",
    payload: (_, kg, most) =>
      `Charge utile : la marchandise pèserait ${most ? `${formatWeight(kg)}, pour une limite de ${formatWeight(most)}` : "trop lourd"}.`,
    bounds: (_, top, most) =>
      most
        ? `Hauteur : son dessus est à ${formatLength(top)}, pour une limite de ${formatLength(most)}.`
        : "Gabarit : il dépasse de l’espace de chargement.",
    refused: () => "Un colis de cette taille n’est déjà pas entré ici.",
    lifting: (_, kg, most) =>
      `Levage : ${most ? `on ne lève pas ${formatWeight(kg)} au-dessus de ${formatLength(most)}` : "il est trop lourd pour être levé si haut"}.`,
    floor_only: () => "Au sol : il doit reposer sur le plancher.",
    pin: () => "Épingle : il gêne un colis épinglé.",
    overlap: (who) => `Chevauchement : il heurte ${who || "un obstacle ou la marchandise déjà à bord"}.`,
    support: (_, held, least) =>
      least && held < least
        ? `Appui : sa base est soutenue à ${formatPercent(held)}, il faut ${formatPercent(least)}.`
        : "Appui : sa base est trop peu soutenue.",
    vinyl: (who) => `Sachet : seul un sachet peut aller sur ${who || "un sachet"}.`,
    fragile: (who) => `Fragile : seuls des colis fragiles peuvent aller sur ${who || "un colis fragile"}.`,
    bearing: (who) =>
      `Poids : ${who ? `trop lourd pour ${who} ou ce qui est dessous` : "ce qui est dessous ne peut pas le porter"}.`,
    blocked: (who) => `Blocage : ce colis et ${who || "d’autres"} ne peuvent pas entrer et sortir chacun à son tour.`,
    path: (who) => `Accès : ${who ? `ce colis et ${who} se barrent le` : "aucun"} passage depuis la porte.`,
    reach: (who, _, most) =>
      `Portée : avec ${who || "d’autres colis"}, il faut se pencher ${most ? `de plus de ${formatLength(most)}` : "trop loin"}.`,
    tolerance: (who) => `Tolérance : trop serré${who && ` contre ${who}`} si les dimensions varient un peu.`,
    sequence: () => "Ordre : il repose sur un colis qui sort avant lui.",
    unseated: (who) => `Plus rien ne soutient ${who} : à recharger juste après.`,
    settled: (who) => `Vérifiez ${who} : ce qui était dessus a changé de hauteur.`,
    undermined: (who) => `Appui : il en reste trop peu sous ${who}.`,
    axles: () => "Essieux : un essieu serait en surcharge.",
    consignment: () => "Envoi : ses colis doivent voyager ensemble.",
  },
};

export const editor: Catalogue["editor"] = {
  bringBack: "Placer automatiquement",
  chooseAnother: "Chercher un autre colis",
  confirmed: "Ce colis est déjà dans le véhicule.",
  done: "Terminé",
  edits: {
    fits: "Il tient ici",
    displaces: "Il faudrait en déplacer d’autres",
    breaks: "Pas ici",
    impossible: "Pas ici",
  },
  facts: {
    fits: "Aucune règle enfreinte ici",
    displaces: "Cette place est risquée",
    breaks: "Cette place est risquée",
    impossible: "Il ne peut pas être là",
  },
  find: "Chercher un colis",
  hint: "Touchez un colis, puis glissez-le ou utilisez les boutons. Ce que vous posez est épinglé.",
  keys: "Touches : [ et ] choisissent ; les flèches, Page préc. et Page suiv. déplacent ; R tourne, T bascule ; Entrée pose, Échap remet ; P épingle ; Suppr écarte.",
  leaveOut: "Écarter",
  next: "Colis suivant",
  notFound: "Aucun colis encore déplaçable n’a cela dans sa référence ou son nom.",
  onTop: (count) => `${pieces(count, "posé dessus sera replacé", "posés dessus seront replacés")}.`,
  outside: (count) => `Hors du véhicule (${formatNumber(count)})`,
  picker: "Où est le colis",
  pickerHint: "Touchez sa place, ou glissez-le jusque-là.",
  picture: "Le plan. Choisissez un colis, puis glissez-le ou déplacez-le au clavier.",
  pin: "Épingler",
  pinned: "Épinglé",
  planRest: "Planifier le reste",
  previous: "Colis précédent",
  pushedOut: (count) => `Plus de place pour ${pieces(count)}. Planifiez le reste, ou défaites.`,
  putBack: "Remettre",
  putHere: "Poser ici",
  redo: "Refaire",
  searching: "Calcul autour des épingles…",
  shown: "Colis affichés, dans l’ordre de chargement",
  steps: {
    in: "Avant",
    out: "Porte",
    left: "Gauche",
    right: "Droite",
    up: "Monter",
    down: "Baisser",
    turn: "Tourner",
    tip: "Basculer",
  },
  tally: (placed, all, pinned) => `${plural(placed, "placé")} sur ${formatNumber(all)} · ${plural(pinned, "épinglé")}`,
  title: "Modifier le plan",
  under: (count) => `${pieces(count, "dessous sera épinglé", "dessous seront épinglés")} avec lui.`,
  undo: "Défaire",
  unpin: "Libérer",
};
