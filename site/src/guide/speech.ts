import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { language } from "../i18n";
import { preference } from "../preferences";
import type { Instruction } from "../run";
import { cautions } from "./cautions";
import { headline } from "./naming";
import { text } from "./strings";
import { howWords, leadOf, unmarked, wherePhrases } from "./wording";

export const speech = preference("speech", ["on", "off"], "off");

// The Chinese catalogue is Mandarin.
const cantonese = /^zh[-_](HK|MO)/;

const synthesis: SpeechSynthesis | undefined = globalThis.speechSynthesis;
const voices = signal<SpeechSynthesisVoice[]>();

/** A voice on the tablet itself. Any other would fall silent offline, and would send each instruction to its maker. */
export function voice(): SpeechSynthesisVoice | undefined {
  if (!voices.peek()) {
    // Browsers list their voices only some time after they are first asked.
    const list = () => {
      voices.value = synthesis?.getVoices() ?? [];
    };
    synthesis?.addEventListener("voiceschanged", list);
    list();
  }
  const fitting = voices.value?.filter(
    ({ localService, lang }) => localService && lang.startsWith(language.value) && !cantonese.test(lang),
  );
  return (
    fitting?.find((one) => one.default) ?? fitting?.find(({ lang }) => lang === navigator.language) ?? fitting?.[0]
  );
}

/** Breaks off whatever is being said. */
export function say(sentence: string): void {
  const chosen = speech.peek() === "on" && voice();
  if (!chosen) return;
  synthesis?.cancel();
  synthesis?.speak(Object.assign(new SpeechSynthesisUtterance(sentence), { voice: chosen, lang: chosen.lang }));
}

/** Says the sentence whenever it or the occasion changes, and falls silent once it no longer holds. */
export function useSpeech(sentence: string | undefined, occasion: string): void {
  const speaker = speech.value === "on" && voice()?.name;
  useEffect(() => {
    if (!speaker || !sentence) return;
    say(sentence);
    return () => synthesis?.cancel();
  }, [speaker, sentence, occasion]);
}

export function spoken(instruction: Instruction): string {
  // The end of a code is compared digit by digit, and not as a number.
  const name = headline(instruction).replace(/^…(.{4})/, (_, end: string) => [...end].join(" "));
  return [
    name.replace(/ ?#/, ` ${text.number} `),
    ...cautions(instruction).map(({ words }) => words),
    ...leadOf(instruction).map(unmarked),
    howWords(instruction).filter(Boolean).join(", "),
    ...wherePhrases(instruction).map(({ words }) => words),
  ].join(". ");
}
