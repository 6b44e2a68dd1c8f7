import { formatNumber, pluralForms } from "../format";

const select = pluralForms<"one" | "few" | "many">("pl");

/** The form for 1, for 2–4 (and 22–24, and so on), or for any other whole number. */
export function form(count: number, one: string, few: string, many = few): string {
  return select(count, { one, few, many, other: many });
}

/** "1 paczka", "3 paczki", "12 paczek". Outside the nominative and accusative, two forms are enough. */
export function plural(count: number, one: string, few: string, many = few): string {
  return `${formatNumber(count)} ${form(count, one, few, many)}`;
}

// The commonest nouns: in the nominative, and in the accusative (Acc) or genitive (Gen) where a sentence needs it.
export const pieceCount = (count: number) => plural(count, "sztuka", "sztuki", "sztuk");
export const piecesAcc = (count: number) => plural(count, "sztukę", "sztuki", "sztuk");
export const piecesGen = (count: number) => plural(count, "sztuki", "sztuk");
export const stopCount = (count: number) => plural(count, "punkt", "punkty", "punktów");
export const stopsGen = (count: number) => plural(count, "punktu", "punktów");
