import { preference } from "../preferences";

export type Language = "en" | "ko";

export const language = preference<Language>(
  "language",
  ["en", "ko"],
  navigator.language.startsWith("ko") ? "ko" : "en",
);

/**
 * Joins a folder's English and Korean texts. An entry is a string, a function or a table of these, and
 * the Korean must have the same shape. Reading an entry while rendering follows the chosen language.
 */
export function strings<T extends object>(en: T, ko: NoInfer<T>): Readonly<T> {
  const texts = {} as T;
  for (const key of Object.keys(en) as (keyof T)[]) {
    Object.defineProperty(texts, key, { enumerable: true, get: () => (language.value === "ko" ? ko : en)[key] });
  }
  return texts;
}
