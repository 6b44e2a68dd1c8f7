import { useState } from "preact/hooks";
import type { Job, Parcel } from "../core/types";
import { formatLengthNumber } from "../i18n";
import { rememberMeasured } from "../intake";
import { Segmented, Select, Switch, TextField } from "../ui";
import { carriersFor, describeChoice } from "./carriers";
import { draft } from "./draft";
import { freeParcelID } from "./edits";
import { FormDialog } from "./FormDialog";
import { checkPart, faultAt } from "./faults";
import { rememberItem } from "./items";
import { PlainField, WeightField } from "./measures";
import { type FieldProps, isForked, QuantityAndStop, SizeAndWeight, takesItsLike } from "./ParcelFields";
import { loose } from "./packing";
import { stanceOf, stances, withStance } from "./shape";
import { cargoText, formingText, sizeText, text } from "./strings";

interface DialogProps {
  job: Job;
  /** One past the last parcel adds a new one. */
  index: number;
  onSave: (parcel: Parcel) => void;
  onDelete: (() => Promise<boolean>) | undefined;
  onClose: () => void;
}

const koreaPostBoxes = [
  { number: "1", length_mm: 220, width_mm: 190, height_mm: 90 },
  { number: "2", length_mm: 270, width_mm: 180, height_mm: 150 },
  { number: "2-1", length_mm: 350, width_mm: 250, height_mm: 100 },
  { number: "3", length_mm: 340, width_mm: 250, height_mm: 210 },
  { number: "4", length_mm: 410, width_mm: 310, height_mm: 280 },
  { number: "5", length_mm: 480, width_mm: 380, height_mm: 340 },
];

const verticals = ["lwh", "h", "wh", "lh", "lw", "l", "w"] as const;

export function ParcelDialog({ job, index, onSave, onDelete, onClose }: DialogProps) {
  const old = job.parcels[index];
  const others = job.parcels.toSpliced(index, 1);
  const blank = { id: freeParcelID(others), stop: others.at(-1)?.stop, length_mm: 0, width_mm: 0, height_mm: 0 };
  const [stance, setStance] = useState(stanceOf(old ?? blank));
  const trimmed = (parcel: Parcel) => ({ ...parcel, id: parcel.id.trim(), stop: parcel.stop?.trim() || undefined });
  // Checked in the last place, so that a clash of ids is laid at its door and not at another parcel's.
  const place = `parcels[${others.length}]`;
  return (
    <FormDialog<Parcel>
      wide
      title={old ? cargoText.editParcel : cargoText.addParcel}
      initial={old ?? blank}
      check={(parcel) => checkPart({ parcels: [...others, trimmed(parcel)] })}
      onSave={(parcel) => {
        onSave(trimmed(parcel));
        if (parcel.barcode && (!old || old.estimated)) void rememberMeasured(parcel);
        if (!old) void rememberItem(parcel);
      }}
      {...{ onDelete, onClose }}
    >
      {(parcel, change, faults) => (
        <>
          <Segmented
            label={cargoText.shape}
            options={stances.map((value) => ({ value, label: cargoText.stances[value] }))}
            value={stance}
            onChange={(next) => {
              change(withStance(parcel, stance, next));
              setStance(next);
            }}
          />
          {stance === "box" && !(old && isForked(old)) && <BoxPicks parcel={parcel} change={change} />}
          <div class="columns setup-sizes">
            <SizeAndWeight {...{ parcel, change, place, faults, stance }} />
          </div>
          <div class="columns">
            <TextField
              label={text.id}
              name={`${place}.id`}
              error={faultAt(faults, `${place}.id`)}
              value={parcel.id}
              onChange={(id) => change({ id })}
            />
            <QuantityAndStop {...{ job, parcel, change, place, faults }} />
          </div>
          <Handling {...{ parcel, change, place, faults }} />
          {!job.units?.some(({ id }) => id === old?.id) && <CarrierField {...{ job, parcel, change }} />}
        </>
      )}
    </FormDialog>
  );
}

function CarrierField({ job, parcel, change }: { job: Job } & Pick<FieldProps, "parcel" | "change">) {
  const options = [
    ...(isForked(parcel) ? [] : [{ value: "", label: formingText.asList }]),
    { value: loose, label: formingText.loose },
    ...carriersFor(job, draft.value?.carrier).map((carrier) => ({ value: carrier.id, label: describeChoice(carrier) })),
  ];
  return (
    <Select<string>
      label={formingText.carrier}
      name="line-carrier"
      options={options}
      value={(options.find(({ value }) => value === parcel.carrier) ?? options[0])?.value ?? ""}
      onChange={(carrier) => change({ carrier: carrier || undefined })}
    />
  );
}

function BoxPicks({ parcel, change }: Pick<FieldProps, "parcel" | "change">) {
  return (
    <fieldset class="setup-group">
      <legend class="field-label">{cargoText.postBoxes}</legend>
      <div class="setup-picks">
        {koreaPostBoxes.map(({ number, ...size }) => (
          <button
            key={number}
            type="button"
            class="choice"
            aria-pressed={
              size.length_mm === parcel.length_mm &&
              size.width_mm === parcel.width_mm &&
              size.height_mm === parcel.height_mm
            }
            onClick={() => change({ ...size, estimated: undefined })}
          >
            <strong>{cargoText.postBox(number)}</strong>
            <span class="muted small">{Object.values(size).map(formatLengthNumber).join("×")}</span>
          </button>
        ))}
      </div>
    </fieldset>
  );
}

function Handling({ parcel, change, place, faults }: FieldProps) {
  const vertical = [..."lwh"]
    .filter((side) => (parcel.vertical || (isForked(parcel) ? "h" : "lwh")).includes(side))
    .join("");
  return (
    <>
      <div class="setup-handling">
        <Segmented
          label={cargoText.packaging}
          options={(["box", "styrofoam", "vinyl", "pallet", "crate"] as const).map((value) => ({
            value,
            label: cargoText.packagings[value],
          }))}
          value={parcel.packaging || "box"}
          onChange={(packaging) => change({ packaging })}
        />
        {parcel.shape !== "cylinder" && (
          <Select<string>
            label={cargoText.vertical}
            name={`${place}.vertical`}
            options={verticals.map((value) => ({ value, label: cargoText.verticals[value] }))}
            value={vertical}
            onChange={(sides) => change({ vertical: sides })}
          />
        )}
      </div>
      <div class="columns setup-thirds setup-switches">
        {(["fragile", "floor_only"] as const).map((mark) => (
          <Switch
            key={mark}
            {...cargoText.marks[mark]}
            checked={!!parcel[mark]}
            onChange={(on) => change({ [mark]: on || undefined })}
          />
        ))}
        <Switch
          label={sizeText.estimated}
          hint={sizeText.estimatedHint}
          checked={!!parcel.estimated}
          onChange={(on) => change({ estimated: on || undefined })}
        />
        {isForked(parcel) && !!parcel.weight_kg && (
          <Switch
            {...cargoText.marks.stackable}
            checked={takesItsLike(parcel)}
            onChange={(on) => change({ max_load_kg: on ? parcel.weight_kg : undefined })}
          />
        )}
      </div>
      <details class="disclosure">
        <summary>{cargoText.moreAboutParcel}</summary>
        <div class="columns setup-thirds">
          <WeightField
            label={cargoText.maxLoad}
            hint={isForked(parcel) ? cargoText.forkedLoadHint : cargoText.maxLoadHint}
            place={`${place}.max_load_kg`}
            faults={faults}
            value={parcel.max_load_kg}
            onChange={(max_load_kg) => change({ max_load_kg })}
          />
          {!isForked(parcel) &&
            (["ect_kn_m", "thickness_mm"] as const).map((field) => (
              <PlainField
                key={field}
                {...cargoText.board[field]}
                place={`${place}.${field}`}
                faults={faults}
                value={parcel[field]}
                onChange={(value) => change({ [field]: value })}
              />
            ))}
          {(["name", "barcode", "consignment", "purchase_order"] as const).map((field) => (
            <TextField
              key={field}
              label={cargoText[field]}
              hint={field === "consignment" ? cargoText.consignmentHint : undefined}
              name={`${place}.${field}`}
              error={faultAt(faults, `${place}.${field}`)}
              value={parcel[field] ?? ""}
              onChange={(value) => change({ [field]: value })}
            />
          ))}
        </div>
      </details>
    </>
  );
}
