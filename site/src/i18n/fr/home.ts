import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";
import { pieces, plural } from "./grammar";

export const home: Catalogue["home"] = {
  blank: {
    title: "Nouveau dossier",
    hint: "Au bureau : choisissez un camion ou un conteneur, et listez la marchandise.",
  },
  cartons: { title: "Essai : cartons sur palettes", hint: "Une tournée d’épicerie, sur palettes Europe." },
  depot: { title: "Essai : un dépôt", hint: "1 100 colis répartis sur plusieurs véhicules." },
  draft: "Un dossier est en cours de saisie",
  export: (name) => `Enregistrer ${name} dans un fichier`,
  fleet: {
    title: "Planifier une journée",
    hint: "À l’exploitation : répartissez les commandes en véhicules et tournées.",
  },
  fleetList: "Importez les commandes du jour, avec un arrêt par ligne. Vous choisirez ensuite les véhicules.",
  goOn: "Continuer",
  loaded: (loaded, all) => `${pieces(loaded, "chargé")} sur ${formatNumber(all)}`,
  open: "Ouvrir",
  pallets: { title: "Essai : palettes", hint: "Palettes et fûts pour un porteur de 18 t, sans surcharge d’essieu." },
  past: "Anciens dossiers",
  pitch: "Stowline trouve la place de chaque colis dans un camion ou un conteneur, et guide le chargement.",
  planning: "Calcul…",
  remove: (name) => `Supprimer ${name}`,
  removeBody: "Son plan et ses validations seront effacés de cette tablette pour de bon.",
  removeConfirm: "Supprimer",
  removeUnsent: (count) => `Le robot n’a pas encore reçu ${plural(count, "message")} de ce dossier.`,
  robot: { title: "Se connecter à un robot", hint: "À quai : récupérez son dossier et son scan du camion." },
  sample: { title: "Essayer un exemple", hint: "300 colis dans un camion en partie chargé." },
  statuses: { planned: "Planifié", loading: "En chargement", finished: "Terminé" },
  title: "Planifier et charger",
  unfinished: "Dossiers en cours",
  unnamed: "Dossier sans nom",
  unreadable: "Les dossiers enregistrés sont illisibles",
};
