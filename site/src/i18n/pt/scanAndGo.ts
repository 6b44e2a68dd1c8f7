import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";
import { plural } from "./grammar";

export const scanAndGo: Catalogue["scanAndGo"] = {
  added: (id) => `Agora leia ${id} para ver o lugar.`,
  close: "O resto não está aqui",
  closeHint: "Ficam registrados como em falta, e abre a próxima parada.",
  closeQuestion: (count) => `Seguir sem ${plural(count, "pacote")}?`,
  first: "Pegue primeiro",
  firstHint: "Grandes ou pesados: pegue estes primeiro",
  last: "o último pacote",
  left: (count) => `${formatNumber(count)} a ler`,
  loaded: (id) => `${id} já foi carregado`,
  loadedHint: "Nada foi confirmado.",
  notYet: (stop) => `Ainda não: ${stop}`,
  notYetBag: "Ainda não: sacos vão por último",
  notYetHint: (id, open) => `Devolva ${id}. Carregando agora: ${open}.`,
  orScan: "ou leia o próximo pacote",
  plan: { title: "Seguir o plano", hint: "A tela indica cada pacote. Assim cabe mais." },
  prompt: "Leia qualquer pacote",
  repeated: "Mesma etiqueta de novo",
  repeatedHint: "Nada foi confirmado. Se for outra caixa, leia mais uma vez.",
  scan: { title: "Ler e carregar", hint: "Leia qualquer pacote da parada aberta. A leitura seguinte o confirma." },
  tight:
    "Este veículo vai quase cheio. Ler e carregar pode deixar para trás alguns pacotes em cada cem que o plano levaria.",
};
