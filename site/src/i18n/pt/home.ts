import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";
import { plural } from "./grammar";

export const home: Catalogue["home"] = {
  blank: { title: "Novo trabalho", hint: "No escritório: escolha um caminhão ou contêiner e liste a carga." },
  cartons: { title: "Testar caixas em paletes", hint: "Uma rota de mercearia, em europaletes." },
  depot: { title: "Testar um depósito", hint: "1.100 pacotes distribuídos entre vários veículos." },
  draft: "Há um trabalho em preparo",
  export: (name) => `Salvar ${name} em arquivo`,
  fleet: { title: "Planejar o dia", hint: "Na expedição: distribua pedidos entre veículos e rotas." },
  fleetList: "Importe os pedidos do dia, com uma parada em cada linha. Depois escolha os veículos.",
  goOn: "Continuar",
  loaded: (loaded, all) => `${formatNumber(loaded)} de ${plural(all, "volume carregado", "volumes carregados")}`,
  open: "Abrir",
  pallets: { title: "Testar paletes", hint: "Paletes e tambores em um caminhão de 18 t, no limite dos eixos." },
  past: "Trabalhos anteriores",
  pitch: "O Stowline acha o lugar de cada volume no caminhão ou contêiner e guia o carregamento.",
  planning: "Planejando…",
  remove: (name) => `Excluir ${name}`,
  removeBody: "O plano e as confirmações serão apagados deste tablet para sempre.",
  removeConfirm: "Excluir",
  removeUnsent: (count) =>
    `${plural(count, "mensagem dele ainda não chegou", "mensagens dele ainda não chegaram")} ao robô.`,
  robot: { title: "Conectar a um robô", hint: "Na doca: receba o trabalho e a varredura do caminhão." },
  sample: { title: "Testar um exemplo", hint: "300 pacotes em um caminhão já com alguma carga." },
  statuses: { planned: "Planejado", loading: "Carregando", finished: "Concluído" },
  title: "Planejar e carregar",
  unfinished: "Trabalhos em aberto",
  unnamed: "Trabalho sem nome",
  unreadable: "Não é possível ler os trabalhos salvos",
};
