import { useEffect, useRef, useState } from "preact/hooks";

export type CameraState = "starting" | "looking" | "insecure" | "refused" | "unavailable";

const lookEveryMS = 150;

/** Runs the rear camera in a video element for as long as it is mounted, and reports the first codes it reads. */
export function useCamera(onCodes: (codes: string[]) => void) {
  const video = useRef<HTMLVideoElement>(null);
  const [state, setState] = useState<CameraState>(isSecureContext ? "starting" : "insecure");
  const report = useRef(onCodes);
  report.current = onCodes;

  useEffect(() => {
    const element = video.current;
    if (!element || !isSecureContext) return;
    let stream: MediaStream | undefined;
    let closed = false;
    const release = () => {
      for (const track of stream?.getTracks() ?? []) track.stop();
    };
    const watch = async () => {
      stream = await navigator.mediaDevices.getUserMedia({ video: { facingMode: "environment", width: 1280 } });
      const { readCodes } = await import("./detector");
      if (closed) return;
      element.srcObject = stream;
      await element.play();
      setState("looking");
      while (!closed) {
        const codes = await readCodes(element);
        if (codes.length > 0 && !closed) return report.current(codes);
        await new Promise((resolve) => setTimeout(resolve, lookEveryMS));
      }
    };
    watch()
      .catch((error) => setState(error?.name === "NotAllowedError" ? "refused" : "unavailable"))
      .finally(release);
    return () => {
      closed = true;
      release();
    };
  }, []);
  return { video, state };
}
