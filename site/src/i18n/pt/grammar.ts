import { formatNumber, pluralForms } from "../format";

// Portugal's rules, since Brazil's make 0 singular, and a count reads "0 volumes" in both countries.
export const form = pluralForms<"one">("pt-PT");

/** "1 pacote", "1.200 pacotes". */
export function plural(count: number, one: string, other = `${one}s`): string {
  return `${formatNumber(count)} ${form(count, { one, other })}`;
}
