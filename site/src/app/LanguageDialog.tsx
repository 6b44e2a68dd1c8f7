import { useState } from "preact/hooks";
import { chooseLanguage, type Language, languageNames, languages, modelMadeMarks, wantedLanguage } from "../i18n";
import { Banner, Dialog } from "../ui";
import { text } from "./strings";

/** One tap chooses and closes, since whoever opens this may not be able to read anything else on it. */
export function LanguageDialog({ onClose }: { onClose: () => void }) {
  const [missing, setMissing] = useState<Language>();
  return (
    <Dialog title={text.language} onClose={onClose}>
      {missing && <Banner tone="warn" title={text.languageFailed(languageNames[missing])} />}
      <div class="languages">
        {languages.map((code) => (
          <button
            key={code}
            type="button"
            lang={code}
            aria-pressed={code === wantedLanguage.value}
            onClick={() => chooseLanguage(code).then(onClose, () => setMissing(code))}
          >
            <strong>{languageNames[code]}</strong>
            <small>{modelMadeMarks[code]}</small>
          </button>
        ))}
      </div>
      <p class="muted small">{text.modelMade}</p>
    </Dialog>
  );
}
