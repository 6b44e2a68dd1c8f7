import type { ComponentChildren } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { carrierPresets, type Job } from "../core";
import type { Session } from "../run";
import { ShownUnits } from "../scene";
import { shownUnits } from "./contents";

/** Lets every picture and list inside it see into the run's units, as they are once built or received. */
export function RunUnits({ session, children }: { session: Session; children: ComponentChildren }) {
  const states = session.state.value.units ?? [];
  const [asked, setAsked] = useState<{ of: Session; job: Job }>();
  useEffect(() => {
    if (states.length === 0) return setAsked(undefined);
    let current = true;
    const ids = states.map(({ id }) => id);
    session.ask<Job>("contents", ids).then((job) => current && setAsked({ of: session, job }), reportError);
    return () => {
      current = false;
    };
  }, [session, states.map(({ id, record }) => `${id} ${record?.revision}`).join("\n")]);
  const job = asked?.of === session ? asked.job : session.job;
  const shown = useMemo(() => shownUnits(job), [job, job.units && carrierPresets()]);
  return <ShownUnits.Provider value={shown}>{children}</ShownUnits.Provider>;
}
