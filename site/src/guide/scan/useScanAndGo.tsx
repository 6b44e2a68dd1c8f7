import { useEffect, useRef, useState } from "preact/hooks";
import type { Placement } from "../../core";
import { shortID } from "../../i18n";
import type { Identity, Session } from "../../run";
import type { Topic } from "../dialogs/Dialogs";
import { shortTopic } from "../dialogs/ShortDialog";
import { play } from "../input/sound";
import { say } from "../speech";
import { text } from "../strings";
import { scanText, stopWords } from "./words";
import "./scan.css";

/** Why a scan gave no spot. */
interface Refusal {
  title: string;
  hint?: string;
}

/** Long enough to read after putting the parcel down. */
const refusalMS = 5000;

/** Takes scans one after another, so that none is lost while another is being stored. */
export function useScanAndGo(run: Session, open: (topic: Topic | undefined) => void) {
  const [refusal, setRefusal] = useState<Refusal>();
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  useEffect(() => {
    if (!refusal) return;
    play("wrong");
    say(refusal.title);
    const timer = setTimeout(() => setRefusal(undefined), refusalMS);
    return () => clearTimeout(timer);
  }, [refusal]);

  async function answer(codes: string[], seen: Placement | undefined): Promise<Refusal | undefined> {
    const found = await Promise.all(codes.map(run.identify));
    const { match, parcel, due }: Partial<Identity> = found.find((identity) => identity.parcel) ?? {};
    const { pieces, picking } = run.state.peek();
    if (!parcel) {
      play("wrong");
      open(shortTopic(found) ?? { kind: "stranger", code: codes[0] ?? "", loaded: undefined });
      return;
    }
    const name = shortID(parcel);
    if (due === "ask") {
      // The dialog may put this parcel next, and the one before is in its spot by now.
      if (seen && picking?.confirms) await run.act({ type: "confirm", parcel: seen.parcel, placement: seen });
      play("wrong");
      open({ kind: "turn", parcel, isWrong: false });
      return;
    }
    open(undefined);
    if (match === "loaded") return { title: scanText.loaded(name), hint: scanText.loadedHint };
    if (due === "later") {
      const stop = pieces.get(parcel)?.stop ?? "";
      return {
        title: stop && stop !== picking?.stop ? scanText.notYet(stopWords(run, stop)) : scanText.notYetBag,
        hint: scanText.notYetHint(name, stopWords(run, picking?.stop) || scanText.left(picking?.left.length ?? 0)),
      };
    }
    const changed = await run.act({ type: "pick", parcel, placement: seen });
    if (!changed && match === "other") return { title: scanText.repeated, hint: scanText.repeatedHint };
    if (run.state.peek().instruction?.parcel.id !== parcel) return { title: text.done.noRoom(name) };
    play("right");
    return;
  }

  return {
    /** What a scan confirms is the spot that was on screen as it came. */
    takeScan(codes: string[]): Promise<void> {
      const seen = run.state.peek().instruction?.placement;
      const taken = queue.current.then(() => answer(codes, seen)).then(setRefusal);
      queue.current = taken.catch(() => undefined);
      return taken;
    },
    refusal: refusal && (
      <div class="guide-refusal" role="alert">
        <strong>{refusal.title}</strong>
        {refusal.hint}
      </div>
    ),
  };
}
