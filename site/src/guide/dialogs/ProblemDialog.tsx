import { Flag, PackagePlus, PackageSearch, PackageX, Ruler, Scaling, Shuffle } from "lucide-preact";
import { shortID } from "../../i18n";
import { Button, Choice, Dialog } from "../../ui";
import { finishAfterAsking } from "../actions";
import { text } from "../strings";
import type { DialogProps } from "./Dialogs";
import { dialogText } from "./strings";

export function ProblemDialog({ run, parcel, open, close, decide }: DialogProps & { parcel: string | undefined }) {
  const finish = (
    <Button icon={Flag} onClick={() => finishAfterAsking(run).then(close)}>
      {text.finish}
    </Button>
  );
  return (
    <Dialog
      title={parcel ? dialogText.problemWith(shortID(parcel)) : dialogText.problem}
      onClose={close}
      actions={finish}
    >
      <div class="columns guide-choices">
        {parcel && (
          <>
            <Choice {...dialogText.noFit} icon={Scaling} onClick={() => decide({ type: "no_fit", parcel })} />
            <Choice {...dialogText.sizes} icon={Ruler} onClick={() => open({ kind: "correct", parcel })} />
            <Choice {...dialogText.missing} icon={PackageSearch} onClick={() => decide({ type: "missing", parcel })} />
            <Choice {...dialogText.damaged} icon={PackageX} onClick={() => decide({ type: "damaged", parcel })} />
          </>
        )}
        <Choice {...dialogText.another} icon={Shuffle} onClick={() => open({ kind: "list" })} />
        <Choice
          title={dialogText.extra}
          hint={dialogText.extraHint}
          icon={PackagePlus}
          onClick={() => open({ kind: "extra" })}
        />
      </div>
    </Dialog>
  );
}
