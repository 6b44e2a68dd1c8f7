/** Papers and files go to people who may not read the tablet's language. */
import { signal } from "@preact/signals";
import { preference } from "../preferences";
import { languages, loadCatalogue } from "./catalogue";
import { inLanguage, type Language, screenLanguage } from "./language";

export type PaperChoice = Language | "screen";

const remembered = preference<PaperChoice>("paperLanguage", ["screen", ...languages], "screen");

/** The choice in force. A language is that only once its catalogue is here. */
export const paperChoice = signal<PaperChoice>("screen");

let wanted: PaperChoice;

/** Fails, and changes nothing, if the catalogue cannot be had. */
export async function choosePaperLanguage(choice: PaperChoice = remembered.peek()): Promise<void> {
  wanted = choice;
  if (choice !== "screen") await loadCatalogue(choice);
  if (wanted !== choice) return;
  paperChoice.value = choice;
  remembered.value = choice;
}

export function paperLanguage(): Language {
  return paperChoice.value === "screen" ? screenLanguage.value : paperChoice.value;
}

/** Texts, numbers and times that `work` reads before it returns are in the papers' language. */
export function onPaper<T>(work: () => T): T {
  return inLanguage(paperLanguage(), work);
}
