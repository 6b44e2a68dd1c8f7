import { formatNumber, pluralForms } from "../format";

export const form = pluralForms<"one">("de");

/** "1 Stopp", "1.200 Stopps". */
export function plural(count: number, one: string, other = `${one}s`): string {
  return `${formatNumber(count)} ${form(count, { one, other })}`;
}

export const pieces = (count: number) => plural(count, "Packstück", "Packstücke");

/** After "von" or "mit". */
export const piecesDative = (count: number) => plural(count, "Packstück", "Packstücken");
