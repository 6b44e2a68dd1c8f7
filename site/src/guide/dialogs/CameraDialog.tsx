import { Banner, Dialog } from "../../ui";
import { useCamera } from "../input/useCamera";
import { dialogText } from "./strings";

export function CameraDialog({ onCodes, close }: { onCodes: (codes: string[]) => void; close: () => void }) {
  const { video, state } = useCamera(onCodes);
  const works = state === "starting" || state === "looking";
  return (
    <Dialog title={dialogText.scanTitle} onClose={close}>
      <div class="guide-camera" hidden={!works}>
        <video ref={video} muted playsInline aria-label={dialogText.cameraView} />
      </div>
      <Banner tone={works ? "neutral" : "warn"}>{dialogText.camera[state]}</Banner>
    </Dialog>
  );
}
