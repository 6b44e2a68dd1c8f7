import type { Catalogue } from "../catalogue";
import { formatLength, formatNumber, formatPercent, formatWeight } from "../format";
import { form, plural } from "./grammar";

export const breaches: Catalogue["breaches"] = {
  more: (count) => ` e mais ${formatNumber(count)}`,
  other: (rule) => `Viola a regra “${rule}”.`,
  rules: {
    orientation: () => "Giro: não pode ficar nesta posição.",
    tipping: (_, kg, most) =>
      `Tombamento: ${most ? `pesa ${formatWeight(kg)}, e nada acima de ${formatWeight(most)} é tombado` : "é pesado demais para tombar"}.`,
    door: () => "Porta: nesta posição não passa pelo vão.",
    payload: (_, kg, most) =>
      `Carga útil: a carga pesaria ${most ? `${formatWeight(kg)}, e o limite é ${formatWeight(most)}` : "demais"}.`,
    bounds: (_, top, most) =>
      most
        ? `Altura: o topo fica a ${formatLength(top)}, e o limite é ${formatLength(most)}.`
        : "Limites: ultrapassa o espaço de carga.",
    refused: () => "Um volume deste tamanho não coube aqui antes.",
    lifting: (_, kg, most) =>
      `Elevação: ${most ? `não se pode erguer ${formatWeight(kg)} acima de ${formatLength(most)}` : "é pesado demais para erguer tão alto"}.`,
    floor_only: () => "Só no piso: deve ficar no piso.",
    pin: () => "Trava: atrapalha um volume travado.",
    overlap: (who) => `Sobreposição: bate em ${who || "um obstáculo ou carga que já estava a bordo"}.`,
    support: (_, held, least) =>
      least && held < least
        ? `Apoio: ${formatPercent(held)} da base tem apoio, e o mínimo é ${formatPercent(least)}.`
        : "Apoio: a base tem pouco apoio.",
    vinyl: (who) => `Saco plástico: só sacos podem ficar sobre ${who || "sacos"}.`,
    fragile: (who) => `Frágil: só volumes frágeis podem ficar sobre ${who || "um frágil"}.`,
    bearing: (who) => `Peso: ${who ? `demais para ${who} ou o que está embaixo` : "o que está embaixo não aguenta"}.`,
    blocked: (who) => `Bloqueio: ele e ${who || "outra carga"} não conseguem entrar e sair na sua vez.`,
    path: (who) => `Acesso: ${who ? `ele e ${who} fecham um ao outro o` : "não há"} caminho desde a porta.`,
    reach: (who, _, most) =>
      `Alcance: com ${who || "outra carga"}, quem carrega precisa se esticar ${most ? `mais de ${formatLength(most)}` : "demais"}.`,
    tolerance: (who) => `Tolerância: justo demais${who && ` ao lado de ${who}`} se as medidas variarem um pouco.`,
    sequence: () => "Ordem: está sobre carga que sai antes dele.",
    unseated: (who) => `Nada apoia ${who} agora: carregue de novo em seguida.`,
    settled: (who) => `Confira ${who}: o que estava em cima mudou de altura.`,
    undermined: (who) => `Apoio: resta pouco sob ${who}.`,
    axles: () => "Eixos: um eixo ficaria com excesso de peso.",
    consignment: () => "Remessa: seus volumes devem viajar juntos.",
  },
};

export const editor: Catalogue["editor"] = {
  bringBack: "Deixar o plano posicionar",
  chooseAnother: "Buscar outro volume",
  confirmed: "Esse volume já está no veículo.",
  done: "Pronto",
  edits: { fits: "Cabe aqui", displaces: "Outros teriam de mudar", breaks: "Aqui não", impossible: "Aqui não" },
  facts: {
    fits: "Nenhuma regra é violada aqui",
    displaces: "Este lugar é arriscado",
    breaks: "Este lugar é arriscado",
    impossible: "Não pode estar aí",
  },
  find: "Buscar volume",
  hint: "Toque em um volume e arraste-o ou use os botões. O que você posiciona fica travado.",
  keys: "Teclas: [ e ] escolhem; setas, Page Up e Page Down movem; R gira, T tomba; Enter posiciona, Esc devolve; P trava; Delete deixa de fora.",
  leaveOut: "Deixar de fora",
  next: "Próximo volume",
  notFound: "Nenhum volume que ainda possa ser movido tem isso no ID ou no nome.",
  onTop: (count) =>
    `${plural(count, "volume")} em cima dele ${form(count, { one: "será reposicionado", other: "serão reposicionados" })}.`,
  outside: (count) => `Fora do veículo (${formatNumber(count)})`,
  picker: "Onde o volume está",
  pickerHint: "Toque onde ele está ou arraste-o até lá.",
  picture: "O plano. Escolha um volume e arraste-o ou mova-o com as teclas.",
  pin: "Travar",
  pinned: "Travado",
  planRest: "Planejar o resto",
  previous: "Volume anterior",
  pushedOut: (count) => `Assim falta espaço para ${plural(count, "volume")}. Planeje o resto ou desfaça.`,
  putBack: "Devolver",
  putHere: "Colocar aqui",
  redo: "Refazer",
  searching: "Planejando em torno dos travados…",
  shown: "Volumes exibidos, na ordem de carregamento",
  steps: {
    in: "Frente",
    out: "Porta",
    left: "Esquerda",
    right: "Direita",
    up: "Subir",
    down: "Descer",
    turn: "Girar",
    tip: "Tombar",
  },
  tally: (placed, all, pinned) =>
    `${formatNumber(placed)} de ${formatNumber(all)} com lugar · ${plural(pinned, "travado")}`,
  title: "Editar o plano",
  under: (count) =>
    `${plural(count, "volume")} embaixo ${form(count, { one: "será travado", other: "serão travados" })} com ele.`,
  undo: "Desfazer",
  unpin: "Destravar",
};
