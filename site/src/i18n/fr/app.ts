import type { Catalogue } from "../catalogue";

export const app: Catalogue["app"] = {
  crashed: "Cet écran ne fonctionne plus",
  crashedHint: "Tout ce que vous avez validé est enregistré. Actualisez pour reprendre au même colis.",
  imperial: "pouces, lb",
  language: "Langue",
  languageFailed: (name) =>
    `${name} : cette langue n’est pas encore sur la tablette. Connectez-vous au réseau, puis choisissez-la à nouveau.`,
  loader: "Qui charge les nouveaux dossiers",
  metric: "cm, kg",
  modelMade: "Toutes les langues sauf l’anglais sont traduites par IA, sans relecture par un traducteur.",
  opening: "Ouverture du dossier…",
  paperLanguage: "Langue des documents",
  paperLanguageOfScreen: "Comme l’écran",
  person: "Une personne",
  recovered: "Le navigateur a perdu son stockage. Vos dossiers ont été restaurés depuis leur copie de secours.",
  reload: "Actualiser",
  robotLoads: "Un robot",
  routes: {
    home: "Dossiers",
    setup: "Saisie",
    fleet: "Flotte",
    overview: "Plan",
    editor: "Modifier le plan",
    guide: "Charger",
    reports: "Documents",
  },
  screens: "Écrans",
  settings: "Réglages",
  theme: "Thème",
  themes: { auto: "Automatique", light: "Clair", dark: "Sombre" },
  units: "Unités",
};
