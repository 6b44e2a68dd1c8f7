import { render } from "preact";
import "./ui";
import { App } from "./app/App";
import { text } from "./app/strings";
import { chooseLanguage, choosePaperLanguage, chosenLanguage, isolateAllText, languageNames } from "./i18n";
import { navigate } from "./navigation";
import { startOffline } from "./offline";
import { lendPairingCode } from "./roads";
import { ownPairingCode, startRobotLink } from "./robot";
import { resumeRun, session } from "./run";
import { listRuns, recoverRuns } from "./storage";
import { attempt, guardAgainstDoubleTaps, toast } from "./ui";

// On a weak network, English until the catalogue comes is better than an empty page.
const longestWaitForWordsMS = 3000;

// If its catalogue cannot be had, the choice beside the papers shows that they follow the screen.
choosePaperLanguage().catch(() => {});
const chosen = chosenLanguage.peek();
void Promise.race([
  chooseLanguage(chosen).catch(() => toast(text.languageFailed(languageNames[chosen]), "danger")),
  new Promise((resolve) => setTimeout(resolve, longestWaitForWordsMS)),
]).then(start);

function start(): void {
  // An installed app starts at its bare address, and after a crash the worker wants the same parcel back.
  const bare = location.hash === "";
  const resumed = attempt(async () => {
    await resumeRun();
    if ((await recoverRuns()).length > 0) toast(text.recovered);
    if (bare && location.hash === "" && session.value?.state.value.status === "loading")
      navigate("guide", { replace: true });
  });

  guardAgainstDoubleTaps();
  void startRobotLink(resumed);
  lendPairingCode(ownPairingCode);
  isolateAllText();
  render(<App />, document.body);
  void startOffline(async () => (await listRuns()).some(({ status }) => status === "loading"));
}
