import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";
import { plural } from "./grammar";

export const moving: Catalogue["moving"] = {
  bring: "Importar",
  damaged: "O arquivo está incompleto ou corrompido.",
  dismiss: "Entendi",
  installFirst: "Adicione primeiro o Stowline à tela de início",
  installFirstHint:
    "Toque em Compartilhar, depois em Adicionar à Tela de Início, e trabalhe por lá. O Safari pode apagar trabalhos após uma semana sem uso, e o aplicativo instalado não os vê.",
  move: "Mudar de aplicativo ou endereço",
  moveHint: "Um arquivo reúne trabalhos, veículos, ajustes e o código de pareamento. Exclua-o após o uso.",
  newer: "O arquivo é de um Stowline mais novo. Atualize este para abri-lo.",
  otherFile: "Este arquivo não foi criado por Salvar tudo.",
  save: "Salvar tudo",
  someFailed: (count) => `Não foi possível abrir ${plural(count, "trabalho")}; o resto está aqui.`,
  takeAlong: "Para levar seus trabalhos e o pareamento, salve tudo aqui e importe lá.",
  tooLarge: (mb) => `O arquivo passa de ${formatNumber(mb)} MB.`,
  usedBefore: "Já usou o Stowline no Safari?",
  usedBeforeHint: "Os trabalhos e o pareamento ficam lá. Toque em Salvar tudo no Safari e importe o arquivo aqui.",
};
