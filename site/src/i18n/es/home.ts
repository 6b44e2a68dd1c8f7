import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";
import { form, plural } from "./grammar";

export const home: Catalogue["home"] = {
  blank: { title: "Nuevo trabajo", hint: "En la oficina: elija camión o contenedor y anote la mercancía." },
  cartons: { title: "Probar cajas en palés", hint: "Un reparto de alimentación, apilado en europalés." },
  depot: { title: "Probar un almacén", hint: "1100 paquetes repartidos entre varios vehículos." },
  draft: "Hay un trabajo en preparación",
  export: (name) => `Guardar ${name} en un archivo`,
  fleet: { title: "Planificar un día", hint: "En tráfico: reparta los pedidos entre vehículos y rutas." },
  fleetList: "Importe los pedidos del día, con una parada en cada fila. Después elegirá los vehículos.",
  goOn: "Continuar",
  loaded: (loaded, all) =>
    `${formatNumber(loaded)} de ${plural(all, "bulto")} ${form(all, { one: "cargado", other: "cargados" })}`,
  open: "Abrir",
  pallets: { title: "Probar palés", hint: "Palés y bidones para un camión de 18 t, sin sobrecargar ejes." },
  past: "Trabajos anteriores",
  pitch: "Stowline calcula dónde va cada bulto en un camión o contenedor y guía la carga.",
  planning: "Planificando…",
  remove: (name) => `Eliminar ${name}`,
  removeBody: "Su plan y sus confirmaciones se borran de esta tableta para siempre.",
  removeConfirm: "Eliminar",
  removeUnsent: (count) =>
    `Tiene ${plural(count, "mensaje")} que aún no ${form(count, { one: "ha", other: "han" })} llegado al robot.`,
  robot: { title: "Conectar con un robot", hint: "En el muelle: reciba su trabajo y su escaneo del camión." },
  sample: { title: "Probar un ejemplo", hint: "300 paquetes en un camión a medio cargar." },
  statuses: { planned: "Planificado", loading: "Cargando", finished: "Terminado" },
  title: "Planificar y cargar",
  unfinished: "Trabajos sin terminar",
  unnamed: "Trabajo sin nombre",
  unreadable: "No se pueden leer los trabajos guardados",
};
