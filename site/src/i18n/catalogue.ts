import { signal } from "@preact/signals";
import { preference } from "../preferences";
import * as english from "./en";
import { type Language, language, languageNames, screenLanguage } from "./language";

/** All the words of one language, by section. An entry is a text, a function of its placeholders, or a table of these. */
export type Catalogue = typeof english;

// English is part of the app, so that there are always words to show. Each other is a file of its own.
const imports: Partial<Record<Language, () => Promise<Catalogue>>> = {
  de: () => import("./de"),
  en: async () => english,
  es: () => import("./es"),
  fr: () => import("./fr"),
  ja: () => import("./ja"),
  ko: () => import("./ko"),
  pl: () => import("./pl"),
  pt: () => import("./pt"),
  vi: () => import("./vi"),
  zh: () => import("./zh"),
};

/** Those that have a catalogue. */
export const languages = (Object.keys(languageNames) as Language[]).filter((code) => code in imports);

const browsers = globalThis.navigator?.languages
  ?.map((tag) => languages.find((code) => code === tag.split("-")[0]))
  .find(Boolean);

/** The language that this tablet starts in. */
export const chosenLanguage = preference<Language>("language", languages, browsers ?? "en");

const loaded: Partial<Record<Language, Catalogue>> = {};

/** The language last asked for. It is ahead of `language` while its catalogue is on the way. */
export const wantedLanguage = signal(screenLanguage.peek());

export async function loadCatalogue(code: Language): Promise<Catalogue> {
  loaded[code] ??= (await imports[code]?.().catch(importAgain)) ?? english;
  return loaded[code];
}

/** Chrome remembers a failed import until the page closes, but its error names the address, which a query makes new. */
function importAgain(error: unknown): Promise<Catalogue> {
  const address = /https?:\/\/\S+\.js/.exec(String(error))?.[0];
  if (!address) throw error;
  return import(`${address}?at=${Date.now()}`);
}

/** Shows a language and remembers it. If its catalogue cannot be had, this fails and changes neither. */
export async function chooseLanguage(code: Language): Promise<void> {
  wantedLanguage.value = code;
  try {
    await loadCatalogue(code);
  } catch (error) {
    if (wantedLanguage.peek() !== code) return;
    wantedLanguage.value = screenLanguage.peek();
    throw error;
  }
  if (wantedLanguage.peek() !== code) return;
  screenLanguage.value = code;
  chosenLanguage.value = code;
}

/** One section of the catalogue. Reading an entry while rendering follows the language. */
export function texts<Name extends keyof Catalogue>(name: Name): Readonly<Catalogue[Name]> {
  const current = (): Catalogue[Name] => (loaded[language.value] ?? english)[name];
  const section = {} as Catalogue[Name];
  for (const key of Object.keys(current()) as (keyof Catalogue[Name])[]) {
    Object.defineProperty(section, key, { enumerable: true, get: () => current()[key] });
  }
  return section;
}

/** A table's entry for a key that comes from Go or from a user, and so may have none. */
export function lookUp<T>(table: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}
