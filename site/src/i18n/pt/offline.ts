import type { Catalogue } from "../catalogue";

export const offline: Catalogue["offline"] = {
  apply: "Atualizar agora",
  dismiss: "Entendi",
  failed: "Não foi salvo para uso sem rede",
  failedHint: "Confira a conexão, o espaço livre e se este tablet confia no certificado do servidor.",
  held: "Há uma nova versão à espera",
  heldHint: "Ela entra quando não houver carregamento em curso.",
  insecure: "Este endereço é HTTP simples",
  insecureHint:
    "Planejar e carregar funcionam, e tudo é salvo. Mas o aplicativo não pode abrir sem rede, usar a câmera, manter a tela acesa nem ser instalado. Para isso, abra-o por HTTPS.",
  install: "Instalar neste aparelho",
  licences: "Licenças de terceiros",
  offered: "Nova versão disponível",
  offeredHint: "Seus trabalhos são mantidos.",
  ready: "Abre sem rede",
  retry: "Tentar de novo",
  storing: "Salvando o aplicativo neste aparelho…",
  version: (release) => `Versão ${release}`,
};
