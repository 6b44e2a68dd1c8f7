import type { Catalogue } from "../catalogue";

export const offline: Catalogue["offline"] = {
  apply: "Jetzt aktualisieren",
  dismiss: "Verstanden",
  failed: "Nicht für die Nutzung ohne Netz gespeichert",
  failedHint: "Verbindung und freien Speicher prüfen, und ob dieses Tablet dem Zertifikat des Servers vertraut.",
  held: "Eine neue Version wartet",
  heldHint: "Sie startet, sobald kein Auftrag mehr beladen wird.",
  insecure: "Diese Adresse nutzt nur HTTP",
  insecureHint:
    "Planen und Laden funktionieren und werden gespeichert. Die App kann aber nicht ohne Netz starten, die Kamera nutzen, den Bildschirm anlassen oder installiert werden. Dafür über HTTPS öffnen.",
  install: "Auf diesem Gerät installieren",
  licences: "Drittanbieter-Lizenzen",
  offered: "Eine neue Version ist bereit",
  offeredHint: "Ihre Aufträge bleiben erhalten.",
  ready: "Startet ohne Netz",
  retry: "Neuer Versuch",
  storing: "App wird auf diesem Gerät gespeichert…",
  version: (release) => `Version ${release}`,
};
