import { forming } from "../run";
import { Button, Dialog, ProgressBar } from "../ui";
import { formingText, text } from "./strings";

/** Shows while a job's units are formed, whichever way the job came in. The shell mounts it once. */
export function FormingDialog() {
  if (!forming.value) return null;
  const { progress, cancel } = forming.value;
  return (
    <Dialog title={formingText.forming} onClose={cancel} actions={<Button onClick={cancel}>{text.cancel}</Button>}>
      <p>{formingText.formingHint}</p>
      <ProgressBar label={formingText.forming} value={progress} />
    </Dialog>
  );
}
