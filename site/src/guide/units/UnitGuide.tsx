import {
  Check,
  Flag,
  PackageSearch,
  PackageX,
  Ruler,
  Scaling,
  ScanBarcode,
  TriangleAlert,
  Truck,
  Undo2,
} from "lucide-preact";
import { useRef, useState } from "preact/hooks";
import { formatLength, formatNumber, formatSize, shortID } from "../../i18n";
import type { Action, Building, Instruction, RunState, Session } from "../../run";
import { ask, attempt, Badge, Button, Choice, Dialog, ProgressBar, toast } from "../../ui";
import { perform, reportFailure } from "../actions";
import { cautions } from "../cautions";
import { CameraDialog } from "../dialogs/CameraDialog";
import { CorrectDialog } from "../dialogs/PieceDialogs";
import { dialogText } from "../dialogs/strings";
import { instructionKey } from "../InstructionCard";
import { play, wakeSound } from "../input/sound";
import { useKeys } from "../input/useKeys";
import { useSettling } from "../input/useSettling";
import { headline, isLong, particulars } from "../naming";
import { leftOut, ParcelRows } from "../ParcelRows";
import { useSpeech } from "../speech";
import { text, words } from "../strings";
import { useWakeLock } from "../useWakeLock";
import { DoneNotice, Onward, toTruck, useTold } from "./UnitDone";
import { UnitPicture } from "./UnitPicture";
import { carrierWords, stopWords, unitText } from "./words";
import "./units.css";

function mainAction({ status, instruction, row }: RunState): Action | undefined {
  if (status === "planned") return { type: "start" };
  if (row.length > 1) return { type: "confirm_row", placements: row };
  return instruction && { type: "confirm", parcel: instruction.parcel.id, placement: instruction.placement };
}

/** What to do, and then how: for a layer, or for one piece. */
function sentences({ row, loaded, rest }: RunState, { placement, rests, this_side_up }: Instruction): string[] {
  const { x_mm, y_mm, z_mm, height_mm } = placement;
  const { upright, rests: ways } = row.length > 1 ? unitText : words;
  const lies = `${this_side_up ? upright : ways[rests]} · ${unitText.high(formatLength(height_mm))}`;
  if (row.length > 1) {
    const layers = [...new Set([...loaded, ...rest].map((spot) => spot.z_mm))];
    const layer = unitText.layer(layers.filter((z) => z <= z_mm).length, layers.length);
    return [`${layer}: ${unitText.cartons(row.length)}`, unitText.asPictured, lies];
  }
  return [
    z_mm > 0 ? unitText.onOthers(formatLength(z_mm)) : unitText.onBottom,
    x_mm > 0 ? unitText.fromLeft(formatLength(x_mm)) : unitText.atLeft,
    y_mm > 0 ? unitText.fromNear(formatLength(y_mm)) : unitText.atNear,
    lies,
  ];
}

/** A picker knows goods by their name, so that leads and the id follows. */
function names(instruction: Instruction): string[] {
  const [id, rest] = [headline(instruction), particulars(instruction)];
  const { name } = instruction.parcel;
  return name && rest[0] === name ? [name, id, ...rest.slice(1)] : [id, ...rest];
}

/** Building one unit: a layer at a time for like cartons, and else a piece at a time. */
export function UnitGuide({ run, building }: { run: Session; building: Building }) {
  const state = run.state.value;
  const { instruction, status, loaded, rest, row } = state;
  const [asked, setAsked] = useState<"problem" | "camera" | "correct">();
  const close = () => setAsked(undefined);
  const decide = (action: Action) => void perform(run, action).then(close);
  const told = useTold(run);
  const main = mainAction(state);
  const parcel = instruction?.parcel.id;
  const [lead, ...how] = instruction ? sentences(state, instruction) : [];
  const [title = "", ...details] = instruction ? names(instruction) : [];
  const { settling, tooSoon, dropEarlyTap } = useSettling(
    [instructionKey(instruction), status, loaded.length, asked].join(),
  );
  useWakeLock();
  useSpeech(instruction && [title, lead, ...how].join(". "), instructionKey(instruction));

  const checking = useRef(0);
  async function check(codes: string[]) {
    const found = (await Promise.all(codes.map(run.identify))).find(({ match }) => match !== "unknown");
    if (found?.alike && found.parcel) await run.act({ type: "take_now", parcel: found.parcel });
    const isRight = !!found && found.parcel === run.state.peek().instruction?.parcel.id;
    const id = shortID(found?.parcel ?? "");
    play(isRight ? "right" : "wrong");
    close();
    if (isRight) toast(text.rightParcel);
    else if (!found) toast(unitText.stranger(building.unit), "danger");
    else toast(found.match === "loaded" ? unitText.alreadyIn(id) : unitText.notYet(id), "warn");
  }
  function onCodes(codes: string[]) {
    checking.current++;
    void check(codes)
      .catch(reportFailure)
      .finally(() => checking.current--);
  }
  useKeys({
    onPedal: (event) => void (main && !tooSoon(event) && checking.current === 0 && perform(run, main)),
    onCode: (code) => (code ? asked === "correct" || onCodes([code]) : toast(text.unread, "warn")),
  });
  async function finish() {
    const question = {
      title: unitText.finishQuestion,
      body: unitText.finishHint(rest.length),
      confirm: unitText.finish,
    };
    if (await ask(question)) decide({ type: "finish" });
  }

  return (
    <div class="guide" data-settling={settling} onClickCapture={dropEarlyTap} onPointerUp={wakeSound}>
      <section class="guide-card unit-above">
        <div class="guide-progress">
          <h1>{`${carrierWords(building.carrier)} ${building.unit}`}</h1>
          <p>
            <strong data-loaded={loaded.length}>{formatNumber(loaded.length)}</strong> /{" "}
            {formatNumber(loaded.length + rest.length)}
          </p>
          <ProgressBar label={text.progress} value={loaded.length} max={loaded.length + rest.length} />
        </div>
        <UnitPicture
          carrier={building.carrier}
          loaded={loaded}
          now={row.length > 1 ? row : instruction ? [instruction.placement] : []}
        />
        <p class="muted unit-stand">{unitText.standHere}</p>
      </section>
      <section class="guide-card guide-interlude unit-words" data-parcel={parcel} aria-live="polite">
        {status === "finished" && (
          <DoneNotice id={building.unit} wrap={building.carrier.kind === "pallet"} told={told} />
        )}
        {building.stops && <p class="unit-stop">{stopWords(building)}</p>}
        {instruction && (
          <>
            <div class="guide-label">
              <h2 data-long={isLong(title)}>{title}</h2>
              <p class="guide-details">{[...details, formatSize(instruction.parcel)].join(" · ")}</p>
            </div>
            <p class="guide-badges">
              {cautions(instruction).map(({ words, tone, icon }) => (
                <Badge key={words} tone={tone} icon={icon}>
                  {words}
                </Badge>
              ))}
            </p>
            <p class="unit-lead">{lead}</p>
            {how.map((line) => (
              <p key={line} class="unit-how">
                {line}
              </p>
            ))}
          </>
        )}
        <ParcelRows
          state={state}
          rows={leftOut(state)}
          onPick={({ parcel }) => decide({ type: "bring_back", parcel })}
        />
      </section>
      <div class="guide-tools">
        <Button icon={Undo2} disabled={!state.undo} onClick={() => perform(run, { type: "undo" })}>
          {text.undo}
        </Button>
        <Button icon={PackageSearch} disabled={!parcel} onClick={() => parcel && decide({ type: "missing", parcel })}>
          {row.length > 1 ? unitText.oneShort : unitText.missing}
        </Button>
        <Button icon={TriangleAlert} disabled={!parcel} onClick={() => setAsked("problem")}>
          {text.problem}
        </Button>
        <Button icon={ScanBarcode} disabled={!parcel} onClick={() => setAsked("camera")}>
          {text.camera}
        </Button>
        <Button icon={Truck} onClick={() => attempt(() => toTruck(run))}>
          {unitText.truck}
        </Button>
      </div>
      {status === "finished" ? (
        <Onward run={run} told={told} />
      ) : (
        <Button
          class="guide-main guide-confirm"
          variant="good"
          icon={Check}
          disabled={!main}
          onClick={() => main && perform(run, main)}
        >
          {status === "planned" ? unitText.build : row.length > 1 ? unitText.confirmLayer : text.confirm}
        </Button>
      )}
      {asked === "camera" && <CameraDialog onCodes={onCodes} close={close} />}
      {asked === "correct" && parcel && <CorrectDialog {...{ run, parcel, close, decide }} open={close} />}
      {asked === "problem" && parcel && (
        <Dialog wide title={dialogText.problemWith(shortID(parcel))} onClose={close}>
          <div class="columns guide-choices">
            <Choice
              title={dialogText.damaged.title}
              hint={dialogText.missing.hint}
              icon={PackageX}
              onClick={() => decide({ type: "damaged", parcel })}
            />
            <Choice {...dialogText.noFit} icon={Scaling} onClick={() => decide({ type: "no_fit", parcel })} />
            <Choice {...dialogText.sizes} icon={Ruler} onClick={() => setAsked("correct")} />
            <Choice title={unitText.finish} hint={unitText.finishHint(rest.length)} icon={Flag} onClick={finish} />
          </div>
        </Dialog>
      )}
    </div>
  );
}
