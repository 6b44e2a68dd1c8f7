import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";
import { form, plural } from "./grammar";

export const metrics: Catalogue["metrics"] = {
  better: "mejor",
  higher: "Más es mejor.",
  hint: "Al lado, el mismo trabajo cargado con el método del artículo científico en que se basa Stowline. Una marca señala la mejor cifra.",
  lower: "Menos es mejor.",
  measure: "Indicador",
  metrics: {
    density: {
      name: "Compacidad (densidad)",
      meaning: "Qué parte del espacio que ocupa la carga es mercancía y no aire.",
    },
    vu: {
      name: "Ocupación del vehículo (VU)",
      meaning: "El volumen de los bultos, respecto a todo el espacio de carga.",
    },
    evu: {
      name: "Contorno de la carga (EVU)",
      meaning: "Una caja trazada en torno a toda la carga, respecto al espacio útil.",
    },
    vpr: {
      name: "Espacio consumido (VPR)",
      meaning: "Los bultos y los huecos encerrados tras ellos, respecto al espacio útil.",
    },
    m2: {
      name: "Sujetos por tres lados (M2)",
      meaning: "Bultos que tocan una pared u otro bulto por tres o cuatro lados.",
    },
    dsc: {
      name: "Bien encajados (DSC)",
      meaning: "Bultos con más de tres cuartos de su superficie lateral en contacto.",
    },
  },
  ours: "Este plan",
  paper: "Método del artículo",
  placed: "Bultos que caben",
  title: "¿Qué calidad tiene este plan?",
  unequal: "Cargan bultos distintos, así que no se puede comparar el espacio que ocupan.",
};

export const overview: Catalogue["overview"] = {
  carries: (load, strength) => `soporta ${load} de ${strength}`,
  colorBy: "Color por",
  colorings: { stop: "Parada", weight: "Peso", crush: "Aplastamiento" },
  crushBands: ["Nada encima", "Hasta ¼ de su resistencia", "Hasta ½", "Hasta ¾", "Más de ¾"],
  edit: "Editar trabajo",
  editPlan: "Editar el plan",
  improve: "Seguir buscando",
  leftBehind: (count) => `${plural(count, "bulto")} no ${form(count, { one: "irá", other: "irán" })} en este vehículo`,
  legend: "Leyenda; toque una línea para resaltar esos bultos",
  loadPicture: (count) => `La carga con ${plural(count, "bulto")}`,
  nextTruck: "Planificar próximo vehículo",
  noStop: "Sin parada",
  noWeight: "Sin peso",
  opening: "Abriendo el plan…",
  parcel: "Bulto",
  pickHint: "Arrastre para girar el vehículo. Toque un bulto para ver sus datos.",
  reports: "Informes",
  resume: "Seguir cargando",
  ridingAlong: "Cancelado: vuelve al almacén",
  searching: "Buscando un plan mejor…",
  size: "Medidas",
  start: "Empezar carga",
  startAnyway: "Empezar sin ellos",
  step: "Bultos mostrados, en orden de carga",
  stepBack: "Un bulto menos",
  stepOn: "Un bulto más",
  stop: "Parada",
  unnamed: "Trabajo sin nombre",
  weightBand: (from, to, unit) =>
    from === undefined
      ? `Menos de ${to} ${unit}`
      : to === undefined
        ? `${from} ${unit} o más`
        : `De ${from} a ${to} ${unit}`,
  why: "Motivo",
};

export const reasons: Catalogue["reasons"] = {
  aside: "Apartado",
  axles: "Sobrecargaría un eje",
  bearing: "Aplastaría los bultos de debajo",
  cancelled: "Su parada está cancelada",
  consignment: "Su envío no cabe completo",
  damaged: "Dañado",
  handed: "Va en otro vehículo",
  late: "Llegó tras terminar la carga",
  left_out: "Excluido del plan",
  missing: "Falta",
  no_road: "Ninguna carretera llega a su parada",
  no_room: "No queda sitio",
  no_space: "No queda sitio",
  overdue: "Su parada ya está cargada",
  payload: "Supera la carga útil",
  too_large: "Demasiado grande para este vehículo",
  unread: "El robot no lo midió",
  withdrawn: "Excluido en otra tableta, motivo desconocido",
};

export const route: Catalogue["route"] = {
  apply: "Planificar con este orden",
  cancelled: "cancelada",
  changed: "El plan aún sigue el orden anterior.",
  depot: "Almacén",
  discard: "Mantener el orden anterior",
  doNotDrive: (stops) => `Cancelado, no vaya a: ${stops}`,
  earlier: "Entregar antes",
  editHint:
    "La última parada se carga primero. Para cambiar el orden, arrastre una parada por su asa, o tóquela y use los botones.",
  fixedHint: "La carga ha empezado, así que el orden es fijo.",
  later: "Entregar después",
  map: (stops) => `Mapa de la ruta por ${plural(stops, "parada")}`,
  moveTo: "Lugar en la ruta",
  north: "N",
  order: "Paradas en orden de entrega",
  position: (number) => `Entregar como n.º ${number}`,
  reverse: "Invertir",
  shortest: "Ruta más corta",
  stillAboard: (count) => `Aún a bordo, con la marca ×: ${plural(count, "bulto")}. Devolver al almacén.`,
  tapAStop: "Toque una parada para moverla",
  title: "Ruta de entrega",
  unlocated: (count, all) =>
    count === all
      ? "Ninguna parada tiene coordenadas, así que no hay mapa."
      : `El mapa omite ${plural(count, "parada")} sin coordenadas.`,
  zoomIn: "Acercar a la parada elegida",
  zoomOut: "Alejar",
};

export const verdict: Catalogue["verdict"] = {
  afterStop: (stop) => `Tras la parada ${stop}`,
  atDepot: "Antes de salir del almacén",
  axleLoads: "Cargas por eje",
  axleOver: "Hay un eje sobrecargado",
  axles: {
    front: "Eje delantero",
    rear: "Eje trasero",
    steer: "Eje directriz",
    drive: "Eje motriz",
    trailer: "Ejes del semirremolque",
    king_pin: "Pivote de enganche",
  },
  axlesWithin: "Ejes dentro de sus límites",
  bar: (fromDoor, height) => `de lado a lado, a ${fromDoor} de la puerta y a ${height} de altura.`,
  blocking: (size, fromDoor, fromLeft) =>
    `en el hueco de ${size}, a ${fromDoor} de la puerta y a ${fromLeft} de la pared izquierda.`,
  boards: (fromDoor, height) =>
    `y tableros de lado a lado, a ${fromDoor} de la puerta, desde ${height ? `${height} de altura` : "el suelo"} hasta el techo. Aquí no cabe una red, así que rellene los huecos tras ellos.`,
  cargo: (weight) => `Carga: ${weight}`,
  caveat:
    "Los bultos pesados, altos y largos se evalúan con las fuerzas de EN 12195-1, y el resto con un modelo aproximado de conducción normal. Es un consejo, sin certificar por ninguna norma de sujeción. El conductor decide qué necesita la carga.",
  costs: {
    tolerance_mm: "Sin esa regla, un bulto algo mayor de lo indicado puede atascarse.",
    max_reach_mm: "Sin esa regla, hay que estirarse más o subirse.",
    heavy_kg: "Sin esa regla, los bultos pesados se levantan muy alto.",
    tipped_strength: "Sin esa regla, una caja tumbada puede aplastarse.",
    max_tipped_kg: "Sin esa regla, hay que tumbar un bulto pesado.",
    within_axles: "Sin esa regla, se sobrecargará un eje.",
  },
  filled: (share) => `Se usa el ${share} del espacio`,
  fit: (placed, all) =>
    placed === all
      ? form(all, { one: "El bulto cabe", other: `Caben los ${formatNumber(all)} bultos` })
      : `${form(placed, { one: "Cabe", other: "Caben" })} ${formatNumber(placed)} de ${plural(all, "bulto")}`,
  follows: "Vuelva a ajustar contra la carga tras cada parada.",
  going: (placed, all) => `${formatNumber(placed)} de ${plural(all, "bulto")} en este vehículo`,
  holds: (count, way) =>
    `Impide que ${plural(count, "bulto")} se ${form(count, { one: "mueva", other: "muevan" })} ${way}.`,
  least: (weight) => `${weight} como mínimo`,
  legPicture: (when) => `La carga y su sujeción: ${when}`,
  lightEnRoute: "Tras una parada del camino",
  loose: (count) =>
    `${plural(count, "bulto")} ${form(count, { one: "podría", other: "podrían" })} caer en conducción normal (0,3 g)`,
  looseLater: (count) =>
    `Hasta ${plural(count, "bulto")} ${form(count, { one: "podría", other: "podrían" })} caer tras una parada, en conducción normal (0,3 g)`,
  means: { bar: "Barra", net: "Red", blocking: "Relleno", strap: "Cinchas" },
  net: (fromDoor) => `sobre la carga y por toda cara abierta, a ${fromDoor} de la puerta.`,
  noAxles: "Cargas por eje desconocidas",
  overPayload: "Supera la carga útil",
  peakAfter: (stop) => `máximo tras ${stop}`,
  planned: (placed, all) =>
    `Por ahora ${form(placed, { one: "tiene", other: "tienen" })} sitio ${formatNumber(placed)} de ${plural(all, "bulto")}`,
  rules: {
    tolerance_mm: "el margen para errores de medida",
    max_reach_mm: "el alcance de quien carga",
    heavy_kg: "el límite de elevación",
    tipped_strength: "la menor resistencia de las cajas tumbadas",
    max_tipped_kg: "el límite para tumbar bultos pesados",
    within_axles: "el límite por eje",
  },
  securing: "Sujeción",
  slides: "Sujete los bultos pesados o altos",
  slidesHint: "Debería aguantar en conducción normal (0,3 g), pero no en un frenazo o un volantazo",
  standing: {
    stands: "Debería aguantar en conducción normal",
    secure_en_route: "Sujétela en el camino",
    secure_now: "Sujétela antes de salir",
  },
  standsHint: "Al salir y tras cada parada, a 0,3 g. Un frenazo puede desplazar bultos.",
  strap: (count, fromDoor, daN, friction) =>
    `por encima: ${formatNumber(count)}, a ${fromDoor} de la puerta, cada una tensada a ${formatNumber(daN)} daN (fricción ${friction}).`,
  strapsOffFragile: "Mercancía frágil: protéjala de las cinchas con un tablero o cantoneras.",
  strapsOnMats: (count) => `Con esterillas antideslizantes, basta con ${formatNumber(count)}.`,
  strapsReach: "Suplemente lo que quede más bajo para que lo aprieten, y calce lo que pueda rodar.",
  title: "Valoración",
  tooLight: "muy poco peso para agarrar",
  untilStop: (stop) => `Hasta la parada ${stop}.`,
  unweighed: "No se indican pesos",
  waive: "Ignorar y cargarlos",
  waiver: (rules, count) =>
    `Solo por ${rules} ${form(count, { one: "queda", other: "quedan" })} ${plural(count, "bulto")} fuera de este vehículo.`,
  ways: { door: "hacia la puerta", cab: "hacia el frente", left: "a la izquierda", right: "a la derecha" },
};

export const weight: Catalogue["weight"] = {
  centre: "Centro de gravedad",
  centreAt: (x, aside, left, z) =>
    `A ${x} de la pared frontal, ${aside} a la ${left ? "izquierda" : "derecha"} del centro y ${z} sobre el suelo.`,
  centrePicture: "La carga desde arriba, con su centro de gravedad",
  noAxles: "Para ver las cargas por eje, indique los ejes del vehículo en Preparación.",
  noCentre: "Se desconoce, pues ningún bulto tiene peso.",
  noLimit: "sin límite indicado",
  ofLimit: (limit, share) => `de ${limit} (${share})`,
  over: (weight) => `${weight} de exceso`,
  payload: "Carga útil",
  scanUnweighed: "La carga que ya iba a bordo no tiene peso conocido y no se cuenta.",
  title: "Peso y equilibrio",
  unweighed: (count) => `Falta el peso de ${plural(count, "bulto")}`,
  unweighedHint: "Para el aplastamiento, la carga útil y los ejes cuentan como si no pesaran.",
  warnings: {
    over_payload: { title: "Supera la carga útil", advice: "Saque bultos antes de que salga el vehículo." },
    front_axle_over: {
      title: "El eje delantero está sobrecargado",
      advice: "Envíe bultos pesados en otro vehículo o cárguelos más cerca de la puerta.",
    },
    rear_axle_over: {
      title: "El eje trasero está sobrecargado",
      advice: "Envíe bultos pesados en otro vehículo o cárguelos más cerca del frente.",
    },
    front_axle_light: {
      title: "Muy poco peso en el eje delantero",
      advice: "Puede afectar a la dirección. Cargue los bultos pesados más cerca del frente.",
    },
    drive_axle_light: {
      title: "Muy poco peso en el eje motriz",
      advice: "Las ruedas pueden patinar o bloquearse. Cargue los bultos pesados más cerca de ese eje.",
    },
    off_centre: { title: "El peso va a un lado", advice: "Pida al conductor que tome las curvas con suavidad." },
    top_heavy: { title: "El peso va alto", advice: "Avise al conductor o baje la altura máxima en las reglas." },
  },
};
