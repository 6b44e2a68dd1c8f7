import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";
import { form, plural } from "./grammar";

export const metrics: Catalogue["metrics"] = {
  better: "melhor",
  higher: "Maior é melhor.",
  hint: "Ao lado está o mesmo trabalho pelo método do artigo científico em que o Stowline se baseia. Um visto marca o melhor valor.",
  lower: "Menor é melhor.",
  measure: "Indicador",
  metrics: {
    density: { name: "Compactação (densidade)", meaning: "Quanto do espaço ocupado é carga, e não ar." },
    vu: { name: "Ocupação do veículo (VU)", meaning: "A cubagem dos volumes em relação a todo o espaço de carga." },
    evu: { name: "Contorno da carga (EVU)", meaning: "Uma caixa em volta de toda a carga, em relação ao espaço útil." },
    vpr: {
      name: "Espaço consumido (VPR)",
      meaning: "Os volumes e os vãos fechados atrás deles, em relação ao espaço útil.",
    },
    m2: { name: "Apoio em três lados (M2)", meaning: "Volumes que tocam parede ou vizinho em três ou quatro lados." },
    dsc: { name: "Bem encaixados (DSC)", meaning: "Volumes com mais de três quartos da área lateral em contato." },
  },
  ours: "Este plano",
  paper: "Método do artigo",
  placed: "Volumes que cabem",
  title: "Este plano é bom?",
  unequal: "Os dois carregam volumes diferentes; não dá para comparar o espaço ocupado.",
};

export const overview: Catalogue["overview"] = {
  carries: (load, strength) => `suporta ${load} de ${strength}`,
  colorBy: "Cor por",
  colorings: { stop: "Parada", weight: "Peso", crush: "Esmagamento" },
  crushBands: ["Nada em cima", "Até ¼ da resistência", "Até ½", "Até ¾", "Mais de ¾"],
  edit: "Editar trabalho",
  editPlan: "Editar o plano",
  improve: "Buscar mais",
  leftBehind: (count) => `${plural(count, "volume não irá", "volumes não irão")} neste veículo`,
  legend: "Legenda; toque em uma linha para destacar os volumes",
  loadPicture: (count) => `A carga com ${plural(count, "volume")}`,
  nextTruck: "Planejar o próximo veículo",
  noStop: "Sem parada",
  noWeight: "Sem peso",
  opening: "Abrindo o plano…",
  parcel: "Volume",
  pickHint: "Arraste para girar o veículo. Toque em um volume para ver detalhes.",
  reports: "Relatórios",
  resume: "Continuar carga",
  ridingAlong: "Cancelado: volta ao depósito",
  searching: "Buscando um plano melhor…",
  size: "Medidas",
  start: "Iniciar carga",
  startAnyway: "Iniciar sem eles",
  step: "Volumes exibidos, na ordem de carregamento",
  stepBack: "Um volume a menos",
  stepOn: "Um volume a mais",
  stop: "Parada",
  unnamed: "Trabalho sem nome",
  weightBand: (from, to, unit) =>
    from === undefined
      ? `Menos de ${to} ${unit}`
      : to === undefined
        ? `${from} ${unit} ou mais`
        : `${from} a ${to} ${unit}`,
  why: "Motivo",
};

export const reasons: Catalogue["reasons"] = {
  aside: "Separado",
  axles: "Sobrecarregaria um eixo",
  bearing: "Esmagaria os volumes de baixo",
  cancelled: "Parada cancelada",
  consignment: "A remessa não cabe inteira",
  damaged: "Avariado",
  handed: "Vai em outro veículo",
  late: "Chegou após o carregamento",
  left_out: "Deixado fora do plano",
  missing: "Em falta",
  no_road: "Nenhuma estrada leva à parada",
  no_room: "Sem lugar",
  no_space: "Sem lugar",
  overdue: "A parada já foi carregada",
  payload: "Acima da carga útil",
  too_large: "Grande demais para este veículo",
  unread: "Não medido pelo robô",
  withdrawn: "Deixado de fora em outro tablet, motivo desconhecido",
};

export const route: Catalogue["route"] = {
  apply: "Planejar com esta ordem",
  cancelled: "cancelada",
  changed: "O plano ainda segue a ordem antiga.",
  depot: "Depósito",
  discard: "Manter a ordem antiga",
  doNotDrive: (stops) => `Cancelamento, não vá até lá: ${stops}`,
  earlier: "Entregar antes",
  editHint:
    "A última parada é carregada primeiro. Para mudar a ordem, arraste uma parada pela alça ou toque nela e use os botões.",
  fixedHint: "O carregamento começou; a ordem está fixa.",
  later: "Entregar depois",
  map: (stops) => `Mapa da rota com ${plural(stops, "parada")}`,
  moveTo: "Posição na rota",
  north: "N",
  order: "Paradas na ordem de entrega",
  position: (number) => `Entregar como nº ${number}`,
  reverse: "Inverter",
  shortest: "Rota mais curta",
  stillAboard: (count) => `Ainda a bordo, com a marca ×: ${plural(count, "volume")}. Traga de volta ao depósito.`,
  tapAStop: "Toque em uma parada para movê-la",
  title: "Rota de entrega",
  unlocated: (count, all) =>
    count === all
      ? "Nenhuma parada tem coordenadas; não há mapa."
      : `O mapa omite ${plural(count, "parada")} sem coordenadas.`,
  zoomIn: "Ampliar na parada selecionada",
  zoomOut: "Reduzir",
};

export const verdict: Catalogue["verdict"] = {
  afterStop: (stop) => `Após a parada ${stop}`,
  atDepot: "Antes de sair do depósito",
  axleLoads: "Peso por eixo",
  axleOver: "Excesso de peso em um eixo",
  axles: {
    front: "Eixo dianteiro",
    rear: "Eixo traseiro",
    steer: "Eixo direcional",
    drive: "Eixo de tração",
    trailer: "Eixos da carreta",
    king_pin: "Pino-rei",
  },
  axlesWithin: "Eixos dentro dos limites",
  bar: (fromDoor, height) => `de lado a lado, a ${fromDoor} da porta e ${height} de altura.`,
  blocking: (size, fromDoor, fromLeft) => `no vão de ${size}, a ${fromDoor} da porta e ${fromLeft} da parede esquerda.`,
  boards: (fromDoor, height) =>
    `e tábuas de lado a lado, a ${fromDoor} da porta, ${height ? `de ${height} de altura` : "do piso"} até o teto. Não cabe rede aqui; preencha os vãos atrás delas.`,
  cargo: (weight) => `Carga ${weight}`,
  caveat:
    "Volumes pesados, altos e longos são avaliados com as forças da EN 12195-1, e os demais por um modelo aproximado de condução normal. É uma orientação, sem certificação por norma de fixação. O motorista decide o que a carga exige.",
  costs: {
    tolerance_mm: "Sem isso, um volume um pouco maior pode entalar.",
    max_reach_mm: "Sem isso, quem carrega precisa se esticar mais ou subir.",
    heavy_kg: "Sem isso, volumes pesados são erguidos bem alto.",
    tipped_strength: "Sem isso, uma caixa de lado pode ser esmagada.",
    max_tipped_kg: "Sem isso, um volume pesado precisa ser tombado.",
    within_axles: "Sem isso, um eixo terá excesso de peso.",
  },
  filled: (share) => `${share} do espaço ocupado`,
  fit: (placed, all) =>
    placed === all
      ? form(all, { one: "O volume cabe", other: `Todos os ${formatNumber(all)} volumes cabem` })
      : `${formatNumber(placed)} de ${plural(all, "volume")} ${form(placed, { one: "cabe", other: "cabem" })}`,
  follows: "Reajuste junto à carga após cada parada.",
  going: (placed, all) => `${formatNumber(placed)} de ${plural(all, "volume")} neste veículo`,
  holds: (count, way) => `Impede ${plural(count, "volume")} de ir ${way}.`,
  least: (weight) => `${weight} no mínimo`,
  legPicture: (when) => `A carga e sua fixação: ${when}`,
  lightEnRoute: "Após uma parada no caminho",
  loose: (count) => `${plural(count, "volume pode", "volumes podem")} cair em condução normal (0,3 g)`,
  looseLater: (count) =>
    `Até ${plural(count, "volume pode", "volumes podem")} cair após uma parada, em condução normal (0,3 g)`,
  means: { bar: "Barra", net: "Rede", blocking: "Calço", strap: "Cintas" },
  net: (fromDoor) => `sobre a carga e descendo pelas faces abertas, a ${fromDoor} da porta.`,
  noAxles: "Peso por eixo desconhecido",
  overPayload: "Acima da carga útil",
  peakAfter: (stop) => `mais pesado após ${stop}`,
  planned: (placed, all) => `${formatNumber(placed)} de ${plural(all, "volume")} com lugar até agora`,
  rules: {
    tolerance_mm: "a folga para erros de medida",
    max_reach_mm: "o alcance de quem carrega",
    heavy_kg: "o limite de elevação",
    tipped_strength: "a menor resistência das caixas tombadas",
    max_tipped_kg: "o limite para tombar volumes pesados",
    within_axles: "o limite por eixo",
  },
  securing: "Fixação",
  slides: "Fixe os volumes pesados ou altos",
  slidesHint: "Deve ficar firme em condução normal (0,3 g), mas não em frenagem de emergência ou desvio brusco",
  standing: {
    stands: "Deve ficar firme em condução normal",
    secure_en_route: "Fixe no caminho",
    secure_now: "Fixe antes de sair",
  },
  standsHint: "Na saída e após cada parada, a 0,3 g. Uma frenagem de emergência pode deslocar volumes.",
  strap: (count, fromDoor, daN, friction) =>
    `por cima: ${formatNumber(count)}, ao longo de ${fromDoor} da porta, cada uma tensionada a ${formatNumber(daN)} daN (atrito ${String(friction).replace(".", ",")}).`,
  strapsOffFragile: "Carga frágil: proteja-a das cintas com tábua ou cantoneiras.",
  strapsOnMats: (count) =>
    `Com mantas antiderrapantes, ${form(count, { one: "basta", other: "bastam" })} ${formatNumber(count)}.`,
  strapsReach: "Eleve o que ficar mais baixo, para que as cintas o pressionem, e calce o que pode rolar.",
  title: "Avaliação",
  tooLight: "leve demais para ter aderência",
  untilStop: (stop) => `Até a parada ${stop}.`,
  unweighed: "Nenhum peso informado",
  waive: "Dispensar e carregar",
  waiver: (rules, count) => `Só ${rules} deixa ${plural(count, "volume")} fora deste veículo.`,
  ways: { door: "para a porta", cab: "para a frente", left: "para a esquerda", right: "para a direita" },
};

export const weight: Catalogue["weight"] = {
  centre: "Centro de gravidade",
  centreAt: (x, aside, left, z) =>
    `A ${x} da parede frontal, ${aside} à ${left ? "esquerda" : "direita"} do meio, ${z} acima do piso.`,
  centrePicture: "A carga vista de cima, com o centro de gravidade",
  noAxles: "Para ver o peso por eixo, informe os eixos do veículo no preparo.",
  noCentre: "Desconhecido, pois nenhum volume tem peso.",
  noLimit: "sem limite informado",
  ofLimit: (limit, share) => `de ${limit} (${share})`,
  over: (weight) => `${weight} de excesso`,
  payload: "Carga útil",
  scanUnweighed: "A carga que já estava a bordo não tem peso conhecido e não é contada.",
  title: "Peso e equilíbrio",
  unweighed: (count) => `${plural(count, "volume")} sem peso`,
  unweighedHint: "Para esmagamento, carga útil e eixos, contam como peso zero.",
  warnings: {
    over_payload: { title: "Acima da carga útil", advice: "Retire volumes antes de o veículo sair." },
    front_axle_over: {
      title: "Excesso de peso no eixo dianteiro",
      advice: "Envie volumes pesados em outro veículo ou carregue-os mais perto da porta.",
    },
    rear_axle_over: {
      title: "Excesso de peso no eixo traseiro",
      advice: "Envie volumes pesados em outro veículo ou carregue-os mais à frente.",
    },
    front_axle_light: {
      title: "Pouco peso no eixo dianteiro",
      advice: "A direção pode piorar. Carregue os volumes pesados mais à frente.",
    },
    drive_axle_light: {
      title: "Pouco peso no eixo de tração",
      advice: "As rodas podem patinar ou travar. Carregue os volumes pesados mais perto desse eixo.",
    },
    off_centre: { title: "O peso está mais de um lado", advice: "Avise o motorista para fazer as curvas devagar." },
    top_heavy: { title: "O peso está no alto", advice: "Avise o motorista ou reduza o limite de altura nas regras." },
  },
};
