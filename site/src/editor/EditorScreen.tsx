import { Check, Redo2, Sparkles, Undo2 } from "lucide-preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Placement } from "../core";
import { formatNumber } from "../i18n";
import { navigate } from "../navigation";
import { goesByProduct, productSwatch, stopSwatch } from "../overview";
import { productsOfRun } from "../products";
import type { Session } from "../run";
import { Button, ProgressBar, toast } from "../ui";
import { HandView } from "./HandView";
import { Chooser, Chosen } from "./Panels";
import { text } from "./strings";
import { type Editor, useEditor } from "./useEditor";
import { useEditorKeys } from "./useEditorKeys";
import "./editor.css";

/** The plan in three dimensions, where a dispatcher has the last word. */
export function EditorScreen({ session }: { session: Session }) {
  const editor = useEditor(session);
  useEditorKeys(editor);
  // A search would move parcels from under the hand.
  useEffect(() => session.stopImproving(), [session]);
  return (
    <>
      <h1 class="visually-hidden">{text.title}</h1>
      <div class="editor editor-screen">
        <Scene session={session} editor={editor} />
        <div class="editor-side">
          {editor.parcel ? <Chosen session={session} editor={editor} /> : <Chooser session={session} editor={editor} />}
        </div>
      </div>
      <Footer session={session} editor={editor} />
    </>
  );
}

function Scene({ session, editor }: { session: Session; editor: Editor }) {
  const { loaded, rest, pieces, route, scanned, pins } = session.state.value;
  const { hand, held, lifted } = editor;
  const [shown, setShown] = useState<number>();
  const all = loaded.length + rest.length;
  const count = Math.min(shown ?? all, all);
  const away = lifted && held ? [held.placement.parcel, ...held.on_top] : [];

  const drawn = useMemo(() => {
    const [hidden, pinned] = [new Set(away), new Set(pins)];
    const placements = loaded.concat(rest).filter(({ parcel }, index) => index < count && !hidden.has(parcel));
    const numbers = new Map(route.map((stop, index) => [stop, index + 1]));
    const swatch = (index: number) => {
      const piece = pieces.get(placements[index]?.parcel ?? "");
      if (piece && goesByProduct(route)) return productSwatch(productsOfRun(session.job, pieces), piece);
      return stopSwatch(numbers.get(piece?.stop ?? "") ?? 0);
    };
    return {
      placements,
      pins: placements.filter(({ parcel }) => pinned.has(parcel)),
      // Confirmed parcels stay grey, since they cannot be moved here.
      colorOf: (index: number) => (index < loaded.length ? undefined : swatch(index).color),
      labelOf: (index: number) => swatch(index).mark,
    };
  }, [loaded, rest, pieces, route, count, away.join("\n"), pins.join("\n")]);

  function pick(placement: Placement | undefined) {
    if (placement && loaded.includes(placement)) toast(text.confirmed);
    else editor.choose(placement?.parcel);
  }
  return (
    <div class="editor-scene">
      <HandView
        label={text.picture}
        vehicle={session.job.vehicle}
        {...{ hand, held, scanned, pieces, ...drawn }}
        onPick={lifted ? undefined : pick}
        onRelease={() => editor.putDown(false)}
      />
      <div class="editor-bar">
        <input
          type="range"
          name="shown"
          aria-label={text.shown}
          min={0}
          max={all}
          value={count}
          onInput={({ currentTarget: { valueAsNumber } }) => setShown(valueAsNumber < all ? valueAsNumber : undefined)}
        />
        <span class="small">
          {formatNumber(count)} / {formatNumber(all)}
        </span>
      </div>
    </div>
  );
}

function Footer({ session, editor: { act, choose } }: { session: Session; editor: Editor }) {
  const { loaded, rest, pieces, pins, undo, redo } = session.state.value;
  const { running, progress } = session.planning.value;
  function planRest() {
    choose(undefined);
    void act({ type: "plan_rest" });
  }
  return (
    <div class="page-footer">
      <Button
        class="editor-history"
        aria-label={text.undo}
        icon={Undo2}
        disabled={!undo}
        onClick={() => act({ type: "undo" })}
      >
        {text.undo}
      </Button>
      <Button
        class="editor-history"
        aria-label={text.redo}
        icon={Redo2}
        disabled={!redo}
        onClick={() => act({ type: "redo" })}
      >
        {text.redo}
      </Button>
      <div class="editor-tally small" role="status" data-searching={running}>
        {text.tally(loaded.length + rest.length, pieces.size, pins.length)}
        {running && <ProgressBar label={text.searching} value={progress} />}
      </div>
      <Button icon={Sparkles} onClick={planRest}>
        {text.planRest}
      </Button>
      <Button variant="primary" icon={Check} onClick={() => navigate("overview")}>
        {text.done}
      </Button>
    </div>
  );
}
