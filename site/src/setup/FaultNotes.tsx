import type { Fault } from "../core/types";
import { Banner } from "../ui";
import { describe } from "./faults";
import { text } from "./strings";

/** Faults that no single field can show, such as one about a whole list. */
export function FaultNotes({ faults }: { faults: readonly Fault[] }) {
  if (faults.length === 0) return null;
  return (
    <Banner tone="danger" title={text.faults.title}>
      {faults.slice(0, 5).map((fault) => (
        <p key={fault.place + fault.cause}>
          {fault.id || fault.place}: {describe(fault)}
        </p>
      ))}
    </Banner>
  );
}
