import { useLayoutEffect, useState } from "preact/hooks";

const holdMS = 250;
const turnMS = 550;

/** Runs once from 0 to `turns`, pausing before each, and then rests. With reduced motion it starts at the end. */
export function useProgress(turns: number): [progress: number, replay: () => void] {
  const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
  const [progress, setProgress] = useState(still ? turns : 0);
  const [replays, setReplays] = useState(0);
  useLayoutEffect(() => {
    if (turns === 0 || (still && replays === 0)) return;
    const start = performance.now();
    let frame = requestAnimationFrame(function advance(now) {
      const elapsed = Math.max(0, now - start);
      const whole = Math.floor(elapsed / (holdMS + turnMS));
      const share = Math.max(0, (elapsed % (holdMS + turnMS)) - holdMS) / turnMS;
      setProgress(Math.min(turns, whole + share * share * (3 - 2 * share)));
      if (whole < turns) frame = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(frame);
  }, [turns, still, replays]);
  return [progress, () => setReplays(replays + 1)];
}
