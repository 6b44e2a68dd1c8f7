import { Pencil, Plus, Trash2 } from "lucide-preact";
import { useState } from "preact/hooks";
import type { Fault, Obstacle, Vehicle } from "../core/types";
import { formatLength, formatSize } from "../i18n";
import { Button, Card, IconButton, Switch, usePages } from "../ui";
import { FormDialog } from "./FormDialog";
import { checkPart } from "./faults";
import { LengthField, SizeFields } from "./measures";
import { text } from "./strings";

interface ObstacleProps {
  vehicle: Vehicle;
  faults: readonly Fault[];
  onChange: (obstacles: Obstacle[]) => void;
}

const blank: Obstacle = { x_mm: 0, y_mm: 0, z_mm: 0, length_mm: 0, width_mm: 0, height_mm: 0 };
const place = "vehicle.obstacles[0]";

export function ObstacleCard({ vehicle, faults, onChange }: ObstacleProps) {
  const obstacles = vehicle.obstacles ?? [];
  const [editing, setEditing] = useState<number>();
  const { rows, pager } = usePages([...obstacles.entries()], 10);
  const add = (
    <Button icon={Plus} onClick={() => setEditing(obstacles.length)}>
      {text.addObstacle}
    </Button>
  );
  return (
    <Card title={text.obstacles} actions={add}>
      {obstacles.length === 0 && <p class="muted small">{text.obstaclesHint}</p>}
      {rows.map(([index, o]) => (
        <div key={index} class="setup-item">
          <p class="titled">
            <strong>{formatSize(o)}</strong>
            <span class="muted small">
              {text.obstacleAt(formatLength(o.x_mm), formatLength(o.y_mm), o.z_mm > 0 ? formatLength(o.z_mm) : "")}
              {o.stackable === false && ` · ${text.nothingOnTop}`}
            </span>
            {faults.some((fault) => fault.place.startsWith(`vehicle.obstacles[${index}]`)) && (
              <span class="field-error small">{text.obstacleOutside}</span>
            )}
          </p>
          <IconButton
            icon={Pencil}
            label={text.editNamed(text.obstacle(index + 1))}
            onClick={() => setEditing(index)}
          />
          <IconButton
            icon={Trash2}
            label={text.deleteNamed(text.obstacle(index + 1))}
            onClick={() => onChange(obstacles.toSpliced(index, 1))}
          />
        </div>
      ))}
      {pager}
      {editing !== undefined && (
        <FormDialog
          title={text.obstacle(editing + 1)}
          initial={obstacles[editing] ?? blank}
          check={(obstacle) => checkPart({ vehicle: { ...vehicle, obstacles: [obstacle] } })}
          onSave={(obstacle) => onChange(obstacles.toSpliced(editing, 1, obstacle))}
          onClose={() => setEditing(undefined)}
        >
          {(obstacle, change, found) => (
            <>
              <div class="columns">
                <SizeFields labels={text.sides} place={place} faults={found} value={obstacle} onChange={change} />
              </div>
              <div class="columns">
                {(["x_mm", "y_mm", "z_mm"] as const).map((axis) => (
                  <LengthField
                    key={axis}
                    room
                    label={text.from[axis]}
                    place={`${place}.${axis}`}
                    faults={found}
                    value={obstacle[axis]}
                    onChange={(mm) => change({ [axis]: mm ?? 0 })}
                  />
                ))}
              </div>
              <p class="muted small">{text.fromHint}</p>
              <Switch
                label={text.stackable}
                checked={obstacle.stackable ?? true}
                onChange={(stackable) => change({ stackable })}
              />
            </>
          )}
        </FormDialog>
      )}
    </Card>
  );
}
