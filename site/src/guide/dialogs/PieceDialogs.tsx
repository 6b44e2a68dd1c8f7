import type { Fault, Parcel } from "../../core";
import { shortID } from "../../i18n";
import { checkPart, FormDialog, faultAt, SizeFields, WeightField } from "../../setup";
import { Segmented, Select, Switch, TextField } from "../../ui";
import { perform } from "../actions";
import { text } from "../strings";
import type { DialogProps } from "./Dialogs";
import { dialogText } from "./strings";

const place = "parcels[0]";

export function CorrectDialog({ run, parcel, close }: DialogProps & { parcel: string }) {
  const piece = run.state.value.pieces.get(parcel);
  if (!piece) return null;
  return (
    <FormDialog<Parcel>
      title={dialogText.correct(shortID(parcel))}
      initial={piece}
      check={(corrected) => checkPart({ parcels: [corrected] })}
      onSave={(corrected) => perform(run, { type: "correct", piece: corrected })}
      onClose={close}
    >
      {(value, change, faults) => <Measures {...{ value, change, faults }} />}
    </FormDialog>
  );
}

export function ExtraDialog({ run, code, close }: DialogProps & { code: string | undefined }) {
  const { pieces, route, instruction, loaded } = run.state.value;
  const stop = instruction?.parcel.stop ?? pieces.get(loaded.at(-1)?.parcel ?? "")?.stop;
  let number = 1;
  while (pieces.has(`X${number}`)) number++;
  const trimmed = (piece: Parcel) => ({ ...piece, id: piece.id.trim() });
  // Beside its namesake, the core reports the clash; it is laid at this parcel's field.
  const check = async (piece: Parcel) => {
    const namesake = pieces.get(piece.id);
    const faults = await checkPart({ parcels: namesake ? [piece, namesake] : [piece] });
    return faults.map((fault) => (fault.code === "duplicate" ? { ...fault, place: `${place}.id` } : fault));
  };
  const stops = route.map((id, index) => ({ value: id, label: `${index + 1}. ${id}` }));
  return (
    <FormDialog<Parcel>
      title={dialogText.extra}
      initial={{ id: code ?? `X${number}`, stop, length_mm: 0, width_mm: 0, height_mm: 0 }}
      check={(piece) => check(trimmed(piece))}
      onSave={(piece) => perform(run, { type: "add", piece: trimmed(piece) })}
      onClose={close}
    >
      {(value, change, faults) => (
        <>
          <div class="columns">
            <TextField
              label={dialogText.id}
              name={`${place}.id`}
              error={faultAt(faults, `${place}.id`)}
              value={value.id}
              onChange={(id) => change({ id })}
            />
            <Select
              label={dialogText.stop}
              options={[...stops, { value: "", label: dialogText.noStop }]}
              value={value.stop ?? ""}
              onChange={(id) => change({ stop: id })}
            />
          </div>
          <Measures {...{ value, change, faults }} />
          <Segmented
            label={dialogText.packaging}
            options={[
              { value: "box", label: dialogText.box },
              { value: "styrofoam", label: text.styrofoam },
              { value: "vinyl", label: text.vinyl },
            ]}
            value={value.packaging ?? "box"}
            onChange={(packaging) => change({ packaging })}
          />
          <Switch
            label={text.thisSideUp}
            checked={value.vertical === "h"}
            onChange={(on) => change({ vertical: on ? "h" : "" })}
          />
        </>
      )}
    </FormDialog>
  );
}

interface MeasuresProps {
  value: Parcel;
  change: (part: Partial<Parcel>) => void;
  faults: readonly Fault[];
}

function Measures({ value, change, faults }: MeasuresProps) {
  return (
    <div class="columns guide-measures">
      <SizeFields labels={dialogText.sides} place={place} faults={faults} value={value} onChange={change} />
      <WeightField
        label={dialogText.weight}
        place={`${place}.weight_kg`}
        faults={faults}
        value={value.weight_kg}
        onChange={(weight_kg) => change({ weight_kg })}
      />
    </div>
  );
}
