import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";
import { form, pieces, plural } from "./grammar";

export const metrics: Catalogue["metrics"] = {
  better: "meilleur",
  higher: "Plus c’est haut, mieux c’est.",
  hint: "En regard, le même dossier chargé selon la méthode de l’article de recherche dont Stowline s’inspire. Une coche marque le meilleur chiffre.",
  lower: "Plus c’est bas, mieux c’est.",
  measure: "Mesure",
  metrics: {
    density: {
      name: "Compacité (densité)",
      meaning: "Part de marchandise, et non d’air, dans l’espace qu’occupe le chargement.",
    },
    vu: {
      name: "Remplissage du véhicule (VU)",
      meaning: "Le volume des colis, rapporté à tout l’espace de chargement.",
    },
    evu: {
      name: "Enveloppe du chargement (EVU)",
      meaning: "Une boîte tracée autour de tout le chargement, rapportée à l’espace utile.",
    },
    vpr: {
      name: "Espace consommé (VPR)",
      meaning: "Les colis et les vides enfermés derrière eux, rapportés à l’espace utile.",
    },
    m2: {
      name: "Tenus sur trois côtés (M2)",
      meaning: "Colis touchant une paroi ou un voisin sur trois ou quatre côtés.",
    },
    dsc: {
      name: "Bien calés (DSC)",
      meaning: "Colis dont plus des trois quarts de la surface latérale sont en contact.",
    },
  },
  ours: "Ce plan",
  paper: "Méthode de l’article",
  placed: "Colis qui tiennent",
  title: "Que vaut ce plan ?",
  unequal: "Les deux ne chargent pas les mêmes colis : la place occupée n’est pas comparable.",
};

export const overview: Catalogue["overview"] = {
  carries: (load, strength) => `porte ${load} sur ${strength}`,
  colorBy: "Couleur par",
  colorings: { stop: "Arrêt", weight: "Poids", crush: "Écrasement" },
  crushBands: ["Rien dessus", "Jusqu’à ¼ de sa résistance", "Jusqu’à ½", "Jusqu’à ¾", "Plus de ¾"],
  edit: "Modifier le dossier",
  editPlan: "Modifier le plan",
  improve: "Chercher encore",
  leftBehind: (count) => `${pieces(count, "ne sera", "ne seront")} pas dans ce véhicule`,
  legend: "Légende ; touchez une ligne pour faire ressortir ces colis",
  loadPicture: (count) => `Le chargement avec ${pieces(count)}`,
  nextTruck: "Planifier le véhicule suivant",
  noStop: "Sans arrêt",
  noWeight: "Poids inconnu",
  opening: "Ouverture du plan…",
  parcel: "Colis",
  pickHint: "Glissez pour tourner le véhicule. Touchez un colis pour ses détails.",
  reports: "Documents",
  resume: "Reprendre",
  ridingAlong: "Annulé : retour au dépôt",
  searching: "Recherche d’un meilleur plan…",
  size: "Dimensions",
  start: "Commencer",
  startAnyway: "Commencer sans eux",
  step: "Colis affichés, dans l’ordre de chargement",
  stepBack: "Un colis de moins",
  stepOn: "Un colis de plus",
  stop: "Arrêt",
  unnamed: "Dossier sans nom",
  weightBand: (from, to, unit) =>
    from === undefined
      ? `Moins de ${to} ${unit}`
      : to === undefined
        ? `${from} ${unit} ou plus`
        : `${from} à ${to} ${unit}`,
  why: "Motif",
};

export const reasons: Catalogue["reasons"] = {
  aside: "Mis de côté",
  axles: "Surchargerait un essieu",
  bearing: "Écraserait les colis du dessous",
  cancelled: "Son arrêt est annulé",
  consignment: "Son envoi ne tient pas en entier",
  damaged: "Abîmé",
  handed: "Part sur un autre véhicule",
  late: "Arrivé après la fin du chargement",
  left_out: "Écarté du plan",
  missing: "Manquant",
  no_road: "Aucune route ne mène à son arrêt",
  no_room: "Plus de place",
  no_space: "Plus de place",
  overdue: "Son arrêt est déjà chargé",
  payload: "Charge utile dépassée",
  too_large: "Trop grand pour ce véhicule",
  unread: "Non mesuré par le robot",
  withdrawn: "Écarté sur une autre tablette, motif inconnu",
};

export const route: Catalogue["route"] = {
  apply: "Planifier dans cet ordre",
  cancelled: "annulé",
  changed: "Le plan suit encore l’ancien ordre.",
  depot: "Dépôt",
  discard: "Garder l’ancien ordre",
  doNotDrive: (stops) => `Annulation, n’y allez pas : ${stops}`,
  earlier: "Livrer plus tôt",
  editHint:
    "Le dernier arrêt est chargé en premier. Pour changer l’ordre, glissez un arrêt par sa poignée, ou touchez-le et utilisez les boutons.",
  fixedHint: "Le chargement a commencé : l’ordre est figé.",
  later: "Livrer plus tard",
  map: (stops) => `Carte de la tournée de ${plural(stops, "arrêt")}`,
  moveTo: "Rang dans la tournée",
  north: "N",
  order: "Arrêts dans l’ordre de livraison",
  position: (number) => `Livrer en position ${number}`,
  reverse: "Inverser",
  shortest: "Tournée la plus courte",
  stillAboard: (count) => `Encore à bord, avec un × : ${pieces(count)}. À rapporter au dépôt.`,
  tapAStop: "Touchez un arrêt pour le déplacer",
  title: "Itinéraire de livraison",
  unlocated: (count, all) =>
    count === all
      ? "Aucun arrêt n’a de coordonnées : pas de carte."
      : `La carte omet ${plural(count, "arrêt")} sans coordonnées.`,
  zoomIn: "Zoomer sur l’arrêt choisi",
  zoomOut: "Dézoomer",
};

export const verdict: Catalogue["verdict"] = {
  afterStop: (stop) => `Après l’arrêt ${stop}`,
  atDepot: "Avant de quitter le dépôt",
  axleLoads: "Charges à l’essieu",
  axleOver: "Un essieu est en surcharge",
  axles: {
    front: "Essieu avant",
    rear: "Essieu arrière",
    steer: "Essieu directeur",
    drive: "Essieu moteur",
    trailer: "Essieux de la semi",
    king_pin: "Pivot d’attelage",
  },
  axlesWithin: "Essieux dans leurs limites",
  bar: (fromDoor, height) => `en travers, à ${fromDoor} de la porte et à ${height} de haut.`,
  blocking: (size, fromDoor, fromLeft) =>
    `dans le vide de ${size}, à ${fromDoor} de la porte et à ${fromLeft} de la paroi gauche.`,
  boards: (fromDoor, height) =>
    `et planches en travers, à ${fromDoor} de la porte, ${height ? `de ${height} de haut` : "du plancher"} jusqu’au toit. Pas de place pour un filet ici : comblez les vides derrière elles.`,
  cargo: (weight) => `Marchandise ${weight}`,
  caveat:
    "Les colis lourds, hauts et longs sont évalués aux forces de la norme EN 12195-1, et les autres par un modèle approché de conduite normale. C’est un conseil, certifié par aucune norme d’arrimage. Le chauffeur décide de ce qu’exige le chargement.",
  costs: {
    tolerance_mm: "Sans cela, un colis un peu plus grand que prévu peut coincer.",
    max_reach_mm: "Sans cela, il faut se pencher plus loin, ou grimper.",
    heavy_kg: "Sans cela, des colis lourds sont levés haut.",
    tipped_strength: "Sans cela, un carton couché peut être écrasé.",
    max_tipped_kg: "Sans cela, un colis lourd doit être couché.",
    within_axles: "Sans cela, un essieu sera en surcharge.",
  },
  filled: (share) => `Espace utilisé à ${share}`,
  fit: (placed, all) =>
    placed === all
      ? form(all, { one: "Le colis tient", other: `Les ${formatNumber(all)} colis tiennent` })
      : `${pieces(placed)} sur ${formatNumber(all)} ${form(placed, { one: "tient", other: "tiennent" })}`,
  follows: "À ramener contre le chargement après chaque arrêt.",
  going: (placed, all) => `${pieces(placed)} sur ${formatNumber(all)} dans ce véhicule`,
  holds: (count, way) => `Empêche ${pieces(count)} de partir ${way}.`,
  least: (weight) => `${weight} au plus léger`,
  legPicture: (when) => `Le chargement et son arrimage : ${when}`,
  lightEnRoute: "Après un arrêt en route",
  loose: (count) => `${pieces(count, "peut", "peuvent")} tomber en conduite normale (0,3 g)`,
  looseLater: (count) =>
    `Jusqu’à ${pieces(count, "peut", "peuvent")} tomber après un arrêt, en conduite normale (0,3 g)`,
  means: { bar: "Barre", net: "Filet", blocking: "Calage", strap: "Sangles" },
  net: (fromDoor) => `sur le chargement et le long de toute face libre, à ${fromDoor} de la porte.`,
  noAxles: "Charges à l’essieu inconnues",
  overPayload: "Charge utile dépassée",
  peakAfter: (stop) => `maximum après ${stop}`,
  planned: (placed, all) => `${pieces(placed, "placé")} sur ${formatNumber(all)} pour l’instant`,
  rules: {
    tolerance_mm: "la marge pour les écarts de dimensions",
    max_reach_mm: "la portée de l’opérateur",
    heavy_kg: "la limite de levage",
    tipped_strength: "la moindre résistance des cartons basculés",
    max_tipped_kg: "la limite de basculement des colis lourds",
    within_axles: "la limite à l’essieu",
  },
  securing: "Arrimage",
  slides: "Arrimez les colis lourds ou hauts",
  slidesHint: "Devrait tenir en conduite normale (0,3 g), mais pas en cas de freinage d’urgence ou d’embardée",
  standing: {
    stands: "Devrait tenir en conduite normale",
    secure_en_route: "À arrimer en route",
    secure_now: "À arrimer avant le départ",
  },
  standsHint: "Au départ et après chaque arrêt, à 0,3 g. Un freinage d’urgence peut déplacer des colis.",
  strap: (count, fromDoor, daN, friction) =>
    `par-dessus : ${formatNumber(count)}, à répartir à ${fromDoor} de la porte, chacune tendue à ${formatNumber(daN)} daN (frottement ${formatNumber(friction, 2)}).`,
  strapsOffFragile: "Marchandise fragile : protégez-la des sangles avec une planche ou des cornières.",
  strapsOnMats: (count) => `Sur tapis antiglisse, ${plural(count, "suffit", "suffisent")}.`,
  strapsReach: "Rehaussez ce qui est plus bas pour qu’elles appuient dessus, et calez ce qui peut rouler.",
  title: "Bilan",
  tooLight: "trop léger pour adhérer",
  untilStop: (stop) => `Jusqu’à l’arrêt ${stop}.`,
  unweighed: "Aucun poids indiqué",
  waive: "Passer outre et les charger",
  waiver: (rules, count) => `Seul obstacle au chargement de ${pieces(count)} dans ce véhicule : ${rules}.`,
  ways: { door: "vers la porte", cab: "vers l’avant", left: "à gauche", right: "à droite" },
};

export const weight: Catalogue["weight"] = {
  centre: "Centre de gravité",
  centreAt: (x, aside, left, z) =>
    `À ${x} de la paroi avant, ${aside} à ${left ? "gauche" : "droite"} du milieu, ${z} au-dessus du plancher.`,
  centrePicture: "Le chargement vu de dessus, avec son centre de gravité",
  noAxles: "Pour voir les charges à l’essieu, indiquez les essieux du véhicule dans Saisie.",
  noCentre: "Inconnu, car aucun colis n’a de poids.",
  noLimit: "aucune limite indiquée",
  ofLimit: (limit, share) => `sur ${limit} (${share})`,
  over: (weight) => `${weight} de trop`,
  payload: "Charge utile",
  scanUnweighed: "La marchandise déjà à bord n’a pas de poids connu et n’est pas comptée.",
  title: "Poids et répartition",
  unweighed: (count) => `Pas de poids pour ${pieces(count)}`,
  unweighedHint: "Les contrôles d’écrasement, de charge utile et d’essieux leur donnent un poids nul.",
  warnings: {
    over_payload: { title: "Charge utile dépassée", advice: "Retirez des colis avant le départ." },
    front_axle_over: {
      title: "L’essieu avant est en surcharge",
      advice: "Envoyez des colis lourds par un autre véhicule, ou faites-les charger plus près de la porte.",
    },
    rear_axle_over: {
      title: "L’essieu arrière est en surcharge",
      advice: "Envoyez des colis lourds par un autre véhicule, ou faites-les charger plus à l’avant.",
    },
    front_axle_light: {
      title: "Trop peu de poids sur l’essieu avant",
      advice: "La direction peut en pâtir. Faites charger les colis lourds plus à l’avant.",
    },
    drive_axle_light: {
      title: "Trop peu de poids sur l’essieu moteur",
      advice: "Les roues peuvent patiner ou se bloquer. Faites charger les colis lourds plus près de cet essieu.",
    },
    off_centre: { title: "Le poids porte d’un côté", advice: "Dites au chauffeur de prendre les virages en douceur." },
    top_heavy: {
      title: "Le poids est haut placé",
      advice: "Prévenez le chauffeur, ou baissez la hauteur limite dans les règles.",
    },
  },
};
