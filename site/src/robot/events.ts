// What each of the robot's events does to the run that follows it.
import { CoreError, decodeScan } from "../core";
import { shortID } from "../i18n";
import type { Session } from "../run";
import { outbox } from "../storage";
import { toast } from "../ui";
import type { Client } from "./client";
import type { Position, RobotEvent } from "./feed";
import { autoConfirm, differenceOpen, notify, placed } from "./state";
import { text } from "./strings";

/** Handles one event, and stores the position after it together with whatever it changed. */
export async function handle(event: RobotEvent, run: Session, client: Client): Promise<void> {
  const position: Position = { seq: event.seq, mark: event.mark };
  try {
    if (event.problem) {
      notify({ kind: "badEvent", detail: [event.id, event.problem].filter(Boolean).join(": ") });
    } else if (event.type === "parcel" && event.parcel) {
      const isNew = await run.act({ type: "measured", piece: event.parcel, damaged: event.damaged }, position);
      if (isNew && event.damaged) toast(text.damaged(shortID(event.parcel.id)), "warn");
      return;
    } else if (event.type === "placed" && event.id) {
      if (await takePlaced(event.id, run, position)) return;
    } else if (event.type === "scan") {
      await takeScan(run, client);
    } else if (event.type === "fault") {
      notify({ kind: "fault", detail: event.message });
    }
  } catch (error) {
    // What the core refuses would be refused again, and must not hold up the events behind it.
    if (!(error instanceof CoreError) || error.code === "crash") throw error;
    notify({ kind: event.type === "scan" ? "badScan" : "badEvent", detail: error.message });
  }
  await run.saveCursor(position);
}

/** Reports whether it confirmed the parcel, which also stores the position. */
async function takePlaced(id: string, run: Session, position: Position): Promise<boolean> {
  const { loaded, instruction } = run.state.value;
  if (loaded.some(({ parcel }) => parcel === id)) return false;
  // The robot has put it where it was last told, which is the present spot only if that had reached it.
  const moved = outbox.value.some(({ run: of, record, replaces }) => of === run.id && record.parcel === id && replaces);
  const waiting = placed.value.filter((other) => other.id !== id);
  if (autoConfirm.value === "on" && !moved && instruction?.parcel.id === id) {
    await run.act({ type: "confirm", parcel: id }, position);
    placed.value = waiting;
    return true;
  }
  placed.value = [...waiting, { id, moved }];
  return false;
}

/** Confirms, if the site has chosen that, a parcel that the robot reported before its turn came. */
export function confirmReported(run: Session): void {
  const id = run.state.value.instruction?.parcel.id;
  const report = placed.value.find((one) => one.id === id);
  if (!id || !report || report.moved || autoConfirm.value !== "on") return;
  placed.value = placed.value.filter((one) => one !== report);
  run.act({ type: "confirm", parcel: id }).catch(() => {
    placed.value = [...placed.peek(), { id, moved: true }];
  });
}

async function takeScan(run: Session, client: Client): Promise<void> {
  const bytes = await client.scan();
  if (!bytes) return;
  await run.act({ type: "rescan", scan: await decodeScan(bytes) });
  const { added = [], removed = [], unseen = [] } = run.state.value.difference ?? {};
  if (added.length + removed.length + unseen.length > 0) differenceOpen.value = true;
  else toast(text.scanSame, "good");
}
