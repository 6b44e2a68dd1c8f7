import type { Catalogue } from "../catalogue";

export const offline: Catalogue["offline"] = {
  apply: "Mettre à jour",
  dismiss: "Compris",
  failed: "Non enregistrée pour l’usage hors ligne",
  failedHint: "Vérifiez la connexion, l’espace libre, et que cette tablette approuve le certificat du serveur.",
  held: "Une nouvelle version attend",
  heldHint: "Elle s’appliquera dès qu’aucun chargement ne sera en cours.",
  insecure: "Cette adresse est en simple HTTP",
  insecureHint:
    "La planification et le chargement fonctionnent et sont enregistrés. Mais l’application ne peut ni démarrer sans réseau, ni utiliser la caméra, ni garder l’écran allumé, ni être installée. Pour cela, ouvrez-la en HTTPS.",
  install: "Installer sur cet appareil",
  licences: "Licences tierces",
  offered: "Une nouvelle version est prête",
  offeredHint: "Vos dossiers sont conservés.",
  ready: "Démarre sans réseau",
  retry: "Réessayer",
  storing: "Enregistrement de l’application sur cet appareil…",
  version: (release) => `Version ${release}`,
};
