import type { Fault, Parcel } from "../../core";
import { shortID } from "../../i18n";
import { checkPart, FormDialog, faultAt, SizeFields, WeightField } from "../../setup";
import { Segmented, Select, Switch, TextField } from "../../ui";
import type { DeviationProps } from "./DeviationDialog";
import { place } from "./place";
import { deviationText as text } from "./strings";

const path = "parcels[0]";

/** Corrects a `known` parcel, or adds one that the list lacks. */
export function PieceDialog({ session, open, known, code = "" }: DeviationProps & { known?: Parcel; code?: string | undefined }) {
  const { pieces, route, instruction } = session.state.value;
  const blank: Parcel = { id: code, stop: instruction?.parcel.stop, length_mm: 0, width_mm: 0, height_mm: 0 };
  const stopNames = new Map(session.job.stops?.map(({ id, name }) => [id, name]));
  const trimmed = (piece: Parcel) => (known ? piece : { ...piece, id: piece.id.trim() });

  async function check(piece: Parcel): Promise<Fault[]> {
    if (known || !pieces.has(piece.id)) return checkPart({ parcels: [piece] });
    return [{ place: `${path}.id`, code: "duplicate", least: 0, most: 0, cause: "" }];
  }

  return (
    <FormDialog<Parcel>
      wide
      title={known ? text.correct(shortID(known.id)) : text.add}
      initial={known ?? blank}
      check={(piece) => check(trimmed(piece))}
      onSave={(piece) => place(session, { type: known ? "correct" : "add", piece: trimmed(piece) }, trimmed(piece).id)}
      onClose={() => open(undefined)}
    >
      {(piece, change, faults) => (
        <>
          {!known && (
            <div class="columns">
              <TextField label={text.id} name={`${path}.id`} error={faultAt(faults, `${path}.id`)} value={piece.id} onChange={(id) => change({ id })} />
              <Select<string>
                label={text.stop}
                options={[{ value: "", label: text.noStop }, ...route.map((id, n) => ({ value: id, label: `${n + 1} · ${stopNames.get(id) || id}` }))]}
                value={piece.stop ?? ""}
                onChange={(stop) => change({ stop })}
              />
            </div>
          )}
          <div class="columns">
            <SizeFields labels={text.sides} place={path} faults={faults} value={piece} onChange={change} />
            <WeightField label={text.weight} place={`${path}.weight_kg`} faults={faults} value={piece.weight_kg} onChange={(weight_kg) => change({ weight_kg })} />
          </div>
          <Segmented
            label={text.packaging}
            options={(["box", "styrofoam", "vinyl"] as const).map((value) => ({ value, label: text.packagings[value] }))}
            value={piece.packaging ?? "box"}
            onChange={(packaging) => change({ packaging })}
          />
          <Switch label={text.thisSideUp} checked={piece.vertical === "h"} onChange={(up) => change({ vertical: up ? "h" : undefined })} />
        </>
      )}
    </FormDialog>
  );
}
