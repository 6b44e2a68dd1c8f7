import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import { carrierPresets } from "../core";
import type { Session } from "../run";
import { ShownUnits } from "../scene";
import { shownUnits } from "./contents";

/** Lets every picture and list inside it see into the run's units. */
export function RunUnits({ session: { job }, children }: { session: Session; children: ComponentChildren }) {
  const { units } = job;
  const shown = useMemo(() => shownUnits(job, units), [job, units, units && carrierPresets()]);
  return <ShownUnits.Provider value={shown}>{children}</ShownUnits.Provider>;
}
