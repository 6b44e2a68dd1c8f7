import type { Axle, Fault, Vehicle } from "../core/types";
import { Card, Switch } from "../ui";
import { LengthField, WeightField } from "./measures";
import { text } from "./strings";

interface AxleProps {
  vehicle: Vehicle;
  faults: readonly Fault[];
  onChange: (axles: Axle[] | undefined) => void;
}

export function AxleCard({ vehicle, faults, onChange }: AxleProps) {
  const axles = vehicle.axles ?? [];
  const toggle = (on: boolean) => onChange(on ? [{ x_mm: 0 }, { x_mm: vehicle.length_mm || 1 }] : undefined);
  return (
    <Card title={text.axles}>
      <Switch label={text.checkAxles} hint={text.checkAxlesHint} checked={axles.length > 0} onChange={toggle} />
      {axles.map((axle, index) => {
        const place = `vehicle.axles[${index}]`;
        const change = (part: Partial<Axle>) => onChange(axles.with(index, { ...axle, ...part }));
        // The front axle is measured forwards, since a tablet's number pad has no minus sign.
        const sign = index === 0 ? -1 : 1;
        return (
          <fieldset key={place} class="setup-group">
            <legend>{index === 0 ? text.frontAxle : text.rearAxle}</legend>
            <div class="columns">
              <LengthField
                label={index === 0 ? text.aheadOfCabWall : text.behindCabWall}
                place={`${place}.x_mm`}
                faults={faults}
                value={sign * axle.x_mm + 0}
                onChange={(mm) => change({ x_mm: sign * (mm ?? 0) + 0 })}
              />
              {(["empty_kg", "max_kg"] as const).map((field) => (
                <WeightField
                  key={field}
                  label={text.axleWeights[field]}
                  place={`${place}.${field}`}
                  faults={faults}
                  fallback={text.unknown}
                  value={axle[field]}
                  onChange={(kg) => change({ [field]: kg })}
                />
              ))}
            </div>
          </fieldset>
        );
      })}
      {faults.some((fault) => fault.place === "vehicle.axles") && <p class="field-error small">{text.axleOrder}</p>}
    </Card>
  );
}
