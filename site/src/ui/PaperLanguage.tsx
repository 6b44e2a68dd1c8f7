import {
  choosePaperLanguage,
  languageNames,
  languages,
  modelMadeMarks,
  type PaperChoice,
  paperChoice,
  texts,
} from "../i18n";
import { attempt } from "./attempt";
import { Select } from "./Field";

const text = texts("app");

/** The one choice of language for all that is printed or sent. */
export function PaperLanguage() {
  const options = languages.map((value) => ({
    value,
    label: [languageNames[value], modelMadeMarks[value]].filter(Boolean).join(" · "),
  }));
  return (
    <Select<PaperChoice>
      label={text.paperLanguage}
      options={[{ value: "screen", label: text.paperLanguageOfScreen }, ...options]}
      value={paperChoice.value}
      onChange={(choice) => attempt(() => choosePaperLanguage(choice))}
    />
  );
}
