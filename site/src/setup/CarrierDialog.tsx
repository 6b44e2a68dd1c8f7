import type { Carrier } from "../core/types";
import { ask, Segmented, TextField } from "../ui";
import { FormDialog } from "./FormDialog";
import { checkPart, faultAt } from "./faults";
import { LengthField, SizeFields, WeightField } from "./measures";
import { text as setupText, formingText as text } from "./strings";

interface Props {
  /** A new one has no id. */
  carrier: Carrier;
  /** Those whose ids it may not take. */
  others: readonly Carrier[];
  /** Gets undefined if it is deleted. */
  onChange: (carrier: Carrier | undefined) => void;
  onClose: () => void;
}

const kinds = ["pallet", "cage", "tote"] as const;

/** A carrier of the user's own. Its name is its id, so that a list's column can say it. */
export function CarrierDialog({ carrier: initial, others, onChange, onClose }: Props) {
  const named = (carrier: Carrier) => ({ ...carrier, id: carrier.id.trim(), name: undefined });
  const place = `carriers[${others.length}]`;
  async function remove() {
    const sure = await ask({ title: setupText.deleteQuestion(initial.id), confirm: setupText.delete, danger: true });
    if (sure) onChange(undefined);
    return sure;
  }
  return (
    <FormDialog<Carrier>
      wide
      title={text.newOwn}
      check={(carrier) => checkPart({ carriers: [...others, named(carrier)] })}
      onSave={(carrier) => onChange(named(carrier))}
      onDelete={initial.id ? remove : undefined}
      {...{ initial, onClose }}
    >
      {(carrier, change, faults) => {
        const field = (name: "deck_mm" | "wall_mm" | "tare_kg" | "max_kg" | "max_load_kg") => ({
          place: `${place}.${name}`,
          faults,
          value: carrier[name],
          onChange: (value: number | undefined) => change({ [name]: value }),
        });
        const height_mm = carrier.kind === "pallet" ? text.heightLimit : text.height;
        return (
          <>
            <div class="columns">
              <TextField
                label={text.name}
                name={`${place}.id`}
                error={faultAt(faults, `${place}.id`)}
                value={carrier.id}
                onChange={(id) => change({ id })}
              />
              <Segmented
                label={text.kind}
                options={kinds.map((value) => ({ value, label: text.kinds[value] }))}
                value={carrier.kind}
                onChange={(kind) => change({ kind, ...(kind === "pallet" && { wall_mm: undefined }) })}
              />
            </div>
            <div class="columns setup-thirds">
              <SizeFields
                labels={{ length_mm: text.length, width_mm: text.width, height_mm }}
                {...{ place, faults }}
                value={carrier}
                onChange={change}
              />
              <LengthField label={text.deck} {...field("deck_mm")} />
              {carrier.kind !== "pallet" && <LengthField label={text.wall} {...field("wall_mm")} />}
              <WeightField label={text.tare} {...field("tare_kg")} />
              <WeightField label={text.maxGross} {...field("max_kg")} />
              <WeightField label={text.carries} {...field("max_load_kg")} />
            </div>
          </>
        );
      }}
    </FormDialog>
  );
}
