import { Download, Share2 } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import type { Session } from "../run";
import { attempt, Button, Dialog, download, ProgressBar } from "../ui";
import { driverFile } from "./driverFile";
import { text } from "./strings";

/** The file is made first, since a browser opens its share sheet only straight after a tap. */
export function SendDialog({ session, onClose }: { session: Session; onClose: () => void }) {
  const [progress, setProgress] = useState(0);
  const [file, setFile] = useState<File>();
  useEffect(() => {
    const abort = new AbortController();
    void attempt(async () => {
      try {
        const made = await driverFile(session, { signal: abort.signal, onProgress: setProgress });
        if (!abort.signal.aborted) setFile(made);
      } catch (error) {
        if (!abort.signal.aborted) throw error;
      }
    });
    return () => abort.abort();
  }, [session]);

  async function share(files: File[]) {
    try {
      await navigator.share({ files });
      onClose();
    } catch (error) {
      const cancelled = error instanceof DOMException && error.name === "AbortError";
      if (!cancelled) throw error;
    }
  }
  const shareable = file && navigator.canShare?.({ files: [file] });
  const actions = (
    <>
      <Button
        variant={shareable ? "secondary" : "primary"}
        icon={Download}
        disabled={!file}
        onClick={() => file && download(file.name, file)}
      >
        {text.download}
      </Button>
      {shareable && (
        <Button variant="primary" icon={Share2} onClick={() => attempt(() => share([file]))}>
          {text.share}
        </Button>
      )}
    </>
  );
  return (
    <Dialog title={text.send} onClose={onClose} actions={actions}>
      <p>{text.sendHint}</p>
      {file ? <strong class="reports-id">{file.name}</strong> : <ProgressBar label={text.send} value={progress} />}
    </Dialog>
  );
}
