import type { Parcel } from "../../core";
import { shortID } from "../../i18n";
import type { Session } from "../../run";
import { Banner, Button, Dialog } from "../../ui";
import { useCamera } from "../input/useCamera";
import { text } from "../strings";
import { OutOfTurnDialog } from "./OutOfTurnDialog";
import { ParcelsDialog } from "./ParcelsDialog";
import { PieceDialog } from "./PieceDialog";
import { ProblemDialog } from "./ProblemDialog";
import "./deviations.css";

/** The ways in which reality can differ from the plan, each with its dialog. */
export type Deviation =
  | { kind: "problem" | "correct"; parcel: Parcel }
  | { kind: "parcels" | "camera" }
  | { kind: "add"; code?: string }
  | { kind: "out_of_turn"; parcel: string; scanned: boolean }
  | { kind: "stranger"; code: string; loaded: string | undefined };

export interface DeviationProps {
  session: Session;
  /** Opens another dialog in place of this one, or none. */
  open: (deviation: Deviation | undefined) => void;
}

export function DeviationDialog({ deviation, onCodes, ...props }: DeviationProps & { deviation: Deviation; onCodes: (codes: string[]) => void }) {
  const close = () => props.open(undefined);
  switch (deviation.kind) {
    case "problem":
      return <ProblemDialog {...props} parcel={deviation.parcel} />;
    case "correct":
      return <PieceDialog {...props} known={deviation.parcel} />;
    case "add":
      return <PieceDialog {...props} code={deviation.code} />;
    case "parcels":
      return <ParcelsDialog {...props} />;
    case "out_of_turn":
      return <OutOfTurnDialog key={deviation.parcel} {...props} id={deviation.parcel} scanned={deviation.scanned} />;
    case "camera":
      return <CameraDialog onCodes={onCodes} onClose={close} />;
    case "stranger": {
      const { code, loaded } = deviation;
      const add = !loaded && <Button variant="primary" onClick={() => props.open({ kind: "add", code })}>{text.addIt}</Button>;
      return (
        <Dialog title={text.wrong} onClose={close} actions={add}>
          <Banner tone="danger" title={loaded ? text.alreadyLoaded(shortID(loaded)) : text.unknownCode(code)} />
        </Dialog>
      );
    }
  }
}

function CameraDialog({ onCodes, onClose }: { onCodes: (codes: string[]) => void; onClose: () => void }) {
  const { video, state } = useCamera(onCodes);
  const working = state === "starting" || state === "looking";
  return (
    <Dialog title={text.cameraTitle} onClose={onClose}>
      <video ref={video} class="guide-camera" hidden={!working} muted playsInline />
      <Banner tone={working ? "info" : "warn"}>{text.cameraStates[state]}</Banner>
    </Dialog>
  );
}
