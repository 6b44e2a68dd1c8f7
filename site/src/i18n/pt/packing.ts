import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";
import { plural } from "./grammar";

export const packing: Catalogue["packing"] = {
  batch: (product, count) => `${product}: ${plural(count, "volume")}`,
  block: (across, high, deep, count) =>
    `${formatNumber(across)} na largura, ${formatNumber(high)} na altura, ${formatNumber(deep)} na profundidade: ${plural(count, "caixa")}`,
  blockPlace: (front, left, up) => `Começa a ${front} da parede frontal, ${left} da parede esquerda e ${up} de altura.`,
  blocksHint: "Blocos de um produto que ficam lado a lado sobem juntos, uma parede por vez.",
  carriers: "Paletes, gaiolas e caixas plásticas vazios",
  columns: {
    vehicle: "Veículo",
    product: "Produto",
    code: "Código",
    order: "Pedido",
    count: "Caixas",
    weight: "Peso",
    volume: "Cubagem",
    metres: "Metros lineares",
  },
  eachLies: (across, high, deep) => `Cada uma tem ${across} de largura, ${high} de altura e ${deep} de profundidade.`,
  fleetPrint: { title: "Imprimir os romaneios", hint: "Que mercadoria vai em cada veículo." },
  fleetSheets: { title: "Imprimir os mapas de carga", hint: "Como carregar cada veículo, passo a passo." },
  fleetWorkbook: { title: "Romaneios em XLSX", hint: "Uma aba por veículo e uma com todos." },
  layoutHint:
    "Os produtos se alternam: carregue parede por parede a partir da frente, cada uma desde o piso. Cada parte abaixo mostra onde fica um produto.",
  metresHint: "O comprimento de piso ocupado é rateado pela área que cada produto cobre.",
  rest: (count) => `Mais ${plural(count, "volume")} para completar, como nas imagens`,
  save: "Salvar como XLSX",
  seal: (number) => `Lacre ${number}`,
  staysBehind: "Fica para trás",
  title: "Romaneio",
  total: "Total",
};
