// What else would fit is counted in the fleet module, in a worker of its own, so that Confirm never waits for it.
import wasmURL from "go:wasm/fleet";
import { useEffect, useState } from "preact/hooks";
import { Host, type Job } from "../core";
import type { More } from "../core/generated/room";
import { texts } from "../i18n";
import type { Session } from "../run";
import type { Figures } from "./figures";
import "./moreRoom.css";

const text = texts("moreRoom");

// A plan that changes again within this time has not settled.
const settledMS = 400;

/** Whether some pieces may hold a product in quantity. It only spares mixed parcels the start of a worker. */
function mayHaveProducts({ parcels, units }: Figures): boolean {
  return (
    units.size > 0 || new Set(parcels.map(({ name, id }) => name || id.replace(/#\d+$/, ""))).size < parcels.length
  );
}

/** The room beside a run's plan, once its search has ended. */
export function PlanRoom({ session, figures }: { session: Session; figures: Figures }) {
  const [counted, setCounted] = useState<{ figures: Figures; all: More[] }>();
  const wanted = !session.planning.value.running && !figures.finished && figures.toCome === 0;
  useEffect(() => {
    if (!wanted || !mayHaveProducts(figures)) return;
    const host = new Host(wasmURL);
    let current = true;
    const timer = setTimeout(async () => {
      try {
        const task = await session.ask<Uint8Array>("room_task");
        const all = current && (await host.call<More[]>("run_room", task));
        if (all && current) setCounted({ figures, all });
      } catch (error) {
        // The run may have moved on from these figures, and then the next ones are on their way.
        if (current) console.warn(error);
      } finally {
        host.stop();
      }
    }, settledMS);
    return () => {
      current = false;
      clearTimeout(timer);
      host.stop();
    };
  }, [session, figures, wanted]);
  if (!wanted || counted?.figures !== figures || counted.all.length === 0) return null;
  return (
    <div class="card">
      <MoreRoom all={counted.all} job={session.job} />
    </div>
  );
}

export function MoreRoom({ all, job }: { all: readonly More[]; job: Job }) {
  const fitting = all.filter(({ count }) => count > 0);
  if (all.length === 0) return null;
  if (fitting.length === 0) return <p class="more-room muted small">{text.full}</p>;
  const stopName = (id: string) => job.stops?.find((stop) => stop.id === id)?.name || id;
  return (
    <div class="more-room">
      <strong>{text.title}</strong>
      <ul>
        {fitting.map(({ parcel, product, count, at_least, units, stop }) => (
          <li key={parcel}>
            {[
              (at_least ? text.atLeast : text.more)(count, product),
              units && text.inUnits(units),
              stop && text.toStop(stopName(stop)),
            ]
              .filter(Boolean)
              .join(" · ")}
          </li>
        ))}
      </ul>
      {fitting.length > 1 && <p class="muted small">{text.alternatives}</p>}
    </div>
  );
}
