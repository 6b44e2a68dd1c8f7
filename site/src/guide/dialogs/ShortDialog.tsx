import { PackagePlus } from "lucide-preact";
import type { Parcel } from "../../core";
import { shortID } from "../../i18n";
import type { Identity } from "../../run";
import { Banner, Button, Dialog } from "../../ui";
import { unitText } from "../units/words";
import type { DialogProps, Topic } from "./Dialogs";
import { dialogText } from "./strings";

export interface ShortPiece {
  piece: Parcel;
  unit: string;
  isDamaged: boolean;
}

/** The dialog for a label whose codes name a short piece. */
export function shortTopic(found: Identity[]): Topic | undefined {
  const { short, loose } = found.find((identity) => identity.short) ?? {};
  return short?.unit && loose
    ? { kind: "short", piece: loose, unit: short.unit, isDamaged: short.why === "damaged" }
    : undefined;
}

/** A piece that did not go into its unit has turned up at the truck. */
export function ShortDialog({ piece, unit, isDamaged, close, decide }: DialogProps & ShortPiece) {
  const actions = (
    <>
      <Button onClick={close}>{dialogText.back}</Button>
      <Button
        variant={isDamaged ? "secondary" : "primary"}
        icon={PackagePlus}
        onClick={() => decide({ type: "add", piece })}
      >
        {unitText.takeLoose}
      </Button>
    </>
  );
  return (
    <Dialog title={shortID(piece.id)} onClose={close} actions={actions}>
      <Banner tone="warn" title={unitText.turnedUp(shortID(piece.id), unit)}>
        {unitText.turnedUpHint}
      </Banner>
      {isDamaged && <Banner tone="danger" title={dialogText.damaged.title} />}
    </Dialog>
  );
}
