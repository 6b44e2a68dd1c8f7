import { signal } from "@preact/signals";
import { Tag } from "lucide-preact";
import { navigate } from "../../navigation";
import { Button } from "../../ui";
import { unitText } from "../strings";

/** The unit whose label the reports are about to open at. */
export const labelAsked = signal<string | undefined>(undefined);

export function LabelButton({ id }: { id: string }) {
  const open = () => {
    labelAsked.value = id;
    navigate("reports");
  };
  return (
    <Button icon={Tag} onClick={open}>
      {unitText.label}
    </Button>
  );
}
