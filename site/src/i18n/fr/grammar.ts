import { formatNumber, pluralForms } from "../format";

export const form = pluralForms<"one">("fr");

/** "0 arrêt", "1 arrêt", "1 200 arrêts". */
export function plural(count: number, one: string, other = `${one}s`): string {
  return `${formatNumber(count)} ${form(count, { one, other })}`;
}

/** "1 colis chargé", "2 colis chargés": the noun does not change, but what follows it agrees. */
export function pieces(count: number, one = "", other = `${one}s`): string {
  return `${formatNumber(count)} colis${one && ` ${form(count, { one, other })}`}`;
}

/** "de la paroi", but "du colis". */
export function withDe(name: string): string {
  return name.startsWith("le ") ? `du ${name.slice(3)}` : `de ${name}`;
}
