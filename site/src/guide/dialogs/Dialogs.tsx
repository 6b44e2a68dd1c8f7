import type { Placement } from "../../core";
import type { Action, Session } from "../../run";
import { perform } from "../actions";
import { CameraDialog } from "./CameraDialog";
import { ElsewhereDialog } from "./ElsewhereDialog";
import { ListDialog, type Shelf } from "./ListDialog";
import { LoadedDialog } from "./LoadedDialog";
import { CorrectDialog, ExtraDialog } from "./PieceDialogs";
import { ProblemDialog } from "./ProblemDialog";
import { ReminderDialog } from "./ReminderDialog";
import { ShortDialog, type ShortPiece } from "./ShortDialog";
import { StopsDialog } from "./StopsDialog";
import { StrangerDialog, TurnDialog } from "./WrongDialogs";
import "./dialogs.css";

/** The open dialog. It keeps the parcel and the spot that it was opened for, even if the robot moves the guide on meanwhile. */
export type Topic =
  | { kind: "problem"; shown: Placement | undefined }
  | { kind: "camera" | "stops" | "reminder" }
  | { kind: "list"; shelf?: Shelf }
  | { kind: "elsewhere"; from: Placement }
  | { kind: "correct" | "loaded"; parcel: string }
  | { kind: "extra"; code?: string }
  | { kind: "turn"; parcel: string; isWrong: boolean }
  | ({ kind: "short" } & ShortPiece)
  | { kind: "stranger"; code: string; loaded: string | undefined };

export interface DialogProps {
  run: Session;
  open: (topic: Topic | undefined) => void;
  close: () => void;
  /** Carries out an action, then closes the dialog. */
  decide: (action: Action) => void;
}

interface DialogsProps {
  run: Session;
  topic: Topic;
  open: (topic: Topic | undefined) => void;
  onCodes: (codes: string[]) => void;
}

export function Dialogs({ run, topic, open, onCodes }: DialogsProps) {
  const close = () => open(undefined);
  const props: DialogProps = { run, open, close, decide: (action) => void perform(run, action).then(close) };
  switch (topic.kind) {
    case "problem":
      return <ProblemDialog {...props} shown={topic.shown} />;
    case "list":
      return <ListDialog {...props} shelf={topic.shelf} />;
    case "elsewhere":
      return <ElsewhereDialog {...props} from={topic.from} />;
    case "loaded":
      return <LoadedDialog key={topic.parcel} {...props} parcel={topic.parcel} />;
    case "stops":
      return <StopsDialog {...props} />;
    case "reminder":
      return <ReminderDialog {...props} />;
    case "camera":
      return <CameraDialog onCodes={onCodes} close={close} />;
    case "correct":
      return <CorrectDialog {...props} parcel={topic.parcel} />;
    case "extra":
      return <ExtraDialog {...props} code={topic.code} />;
    case "turn":
      return <TurnDialog key={topic.parcel} {...props} parcel={topic.parcel} isWrong={topic.isWrong} />;
    case "short":
      return <ShortDialog {...props} {...topic} />;
    case "stranger":
      return <StrangerDialog {...props} code={topic.code} loaded={topic.loaded} />;
  }
}
