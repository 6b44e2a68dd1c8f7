import { useEffect } from "preact/hooks";

/** Keeps the screen on while mounted, where the browser allows it. */
export function useWakeLock(): void {
  useEffect(() => {
    if (!("wakeLock" in navigator)) return;
    let lock: Promise<WakeLockSentinel | undefined> = Promise.resolve(undefined);
    const renew = () => {
      if (document.hidden) return;
      lock = lock.then((held) => (held && !held.released ? held : navigator.wakeLock.request().catch(() => undefined)));
    };
    renew();
    // The lock ends whenever the page is hidden, and Safari grants one only after a touch.
    const events = ["visibilitychange", "click"];
    for (const name of events) document.addEventListener(name, renew);
    return () => {
      for (const name of events) document.removeEventListener(name, renew);
      lock.then((held) => held?.release()).catch(() => {});
    };
  }, []);
}
