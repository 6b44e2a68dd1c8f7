import { formatNumber, pluralForms } from "../format";

export const form = pluralForms<"one">("es");

/** "1 paquete", "12.000 paquetes". */
export function plural(count: number, one: string, other = `${one}s`): string {
  return `${formatNumber(count)} ${form(count, { one, other })}`;
}
