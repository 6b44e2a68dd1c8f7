import { formatNumber } from "../i18n";
import type { Session } from "../run";
import { Segmented } from "../ui";
import { perform } from "./actions";
import { text } from "./strings";

const roundCounts = [10, 25, 50, 100, 150, 200, 300, 500, 750, 1000, 1500, 2000, 3000, 5000];
/** So many reach from a full vehicle down to one with a few dozen large parcels. */
const offered = 8;
/** About what a shop's parcel takes of a vehicle that is full to the brim. */
const parcelRoomMM3 = 13e6;

/** One tap says about how many parcels a belt with no list will bring. */
export function ExpectedCount({ run, onDone }: { run: Session; onDone?: () => void }) {
  const { expected } = run.state.value;
  if (expected === undefined) return null;
  const { length_mm, width_mm, height_mm } = run.job.vehicle;
  const most = (length_mm * width_mm * height_mm) / parcelRoomMM3;
  const counts = roundCounts.filter((count, n) => n < offered || count <= most).slice(-offered);
  const options = [...new Set([0, expected, ...counts])]
    .sort((a, b) => a - b)
    .map((value) => ({ value, label: value ? formatNumber(value) : text.expect.unknown }));
  return (
    <Segmented
      label={text.expect.question}
      options={options}
      value={expected}
      onChange={(count) => void perform(run, { type: "expect", count }).then(onDone)}
    />
  );
}
