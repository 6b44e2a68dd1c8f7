import { signal } from "@preact/signals";

/** Each in its own words, so that a worker finds it whatever the screen is in. */
export const languageNames = {
  en: "English",
  es: "Español",
  de: "Deutsch",
  fr: "Français",
  pl: "Polski",
  pt: "Português",
  vi: "Tiếng Việt",
  zh: "简体中文",
  ja: "日本語",
  ko: "한국어",
};

export type Language = keyof typeof languageNames;

/** Stands beside a language's name wherever it is chosen, before its catalogue is here. */
export const modelMadeMarks: Record<Language, string> = {
  en: "",
  es: "Traducido por IA",
  de: "KI-Übersetzung",
  fr: "Traduit par IA",
  pl: "Tłumaczenie AI",
  pt: "Traduzido por IA",
  vi: "Do AI dịch",
  zh: "AI 翻译",
  ja: "AI翻訳",
  ko: "AI 번역",
};

/** Only `chooseLanguage` sets it, once the catalogue is here. */
export const screenLanguage = signal<Language>("en");

let borrowed: Language | undefined;

/** The language of texts, numbers and speech: the screen's, except while a paper is drawn. */
export const language = {
  get value(): Language {
    // Read in any case, so that whatever is drawing goes on following the screen.
    const shown = screenLanguage.value;
    return borrowed ?? shown;
  },
};

/** Does work that does not wait in another language. No signal changes, so the screen is not drawn again. */
export function inLanguage<T>(code: Language, work: () => T): T {
  const before = borrowed;
  borrowed = code;
  try {
    return work();
  } finally {
    borrowed = before;
  }
}
