import type { Catalogue } from "../catalogue";

export const offline: Catalogue["offline"] = {
  apply: "Actualizar",
  dismiss: "Entendido",
  failed: "No se guardó para usarla sin red",
  failedHint: "Revise la conexión, el espacio libre y que esta tableta confíe en el certificado del servidor.",
  held: "Hay una versión nueva en espera",
  heldHint: "Se aplicará cuando no se esté cargando ningún trabajo.",
  insecure: "Esta dirección es HTTP sin cifrar",
  insecureHint:
    "Se puede planificar y cargar, y todo se guarda. Pero la aplicación no puede abrirse sin red, usar la cámara, " +
    "mantener la pantalla encendida ni instalarse. Para eso, ábrala por HTTPS.",
  install: "Instalar en este dispositivo",
  licences: "Licencias de terceros",
  offered: "Hay una versión nueva lista",
  offeredHint: "Sus trabajos se conservan.",
  ready: "Se abre sin red",
  retry: "Reintentar",
  storing: "Guardando la aplicación en este dispositivo…",
  version: (release) => `Versión ${release}`,
};
