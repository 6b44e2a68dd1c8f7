import { Container, Star, Trash2, Truck, Van } from "lucide-preact";
import type { Vehicle } from "../core/types";
import { formatSize, formatWeight } from "../i18n";
import { Choice, IconButton } from "../ui";
import type { VehicleChoice } from "./edits";
import { text } from "./strings";
import { sameFigures, vehicleName } from "./vehicles";

interface PickerProps {
  typical: readonly VehicleChoice[];
  saved: readonly VehicleChoice[];
  chosen: Vehicle;
  onChoose: (choice: VehicleChoice) => void;
  onForget: (name: string) => void;
}

export function VehiclePicker({ typical, saved, chosen, onChoose, onForget }: PickerProps) {
  const matches = [...saved, ...typical].filter(({ vehicle }) => sameFigures(vehicle, chosen));
  const selected = matches.find(({ vehicle }) => vehicle.name === chosen.name) ?? matches[0];
  const option = (choice: VehicleChoice) => {
    const { vehicle } = choice;
    const payload = vehicle.payload_kg === undefined ? "" : ` · ${formatWeight(vehicle.payload_kg)}`;
    return (
      <Choice
        icon={saved.includes(choice) ? Star : iconOf(vehicle)}
        title={vehicleName(vehicle)}
        hint={formatSize(vehicle) + payload}
        selected={choice === selected}
        onClick={() => onChoose(choice)}
      />
    );
  };
  return (
    <>
      {saved.length > 0 && (
        <>
          <h3 class="field-label">{text.savedVehicles}</h3>
          <ul class="setup-vehicles">
            {saved.map((choice) => {
              const name = choice.vehicle.name ?? "";
              return (
                <li key={name}>
                  {option(choice)}
                  <IconButton icon={Trash2} label={text.deleteNamed(name)} onClick={() => onForget(name)} />
                </li>
              );
            })}
          </ul>
          <h3 class="field-label">{text.typicalVehicles}</h3>
        </>
      )}
      <ul class="setup-vehicles">
        {typical.map((choice) => (
          <li key={choice.vehicle.name}>{option(choice)}</li>
        ))}
      </ul>
    </>
  );
}

function iconOf({ name, obstacles }: Vehicle) {
  if (name?.includes("container")) return Container;
  return obstacles?.length ? Van : Truck;
}
