import { formatNumber } from "../format";
import { plural } from "./grammar";

export const home = {
  blank: { title: "New job", hint: "Pick a vehicle and list the pieces." },
  cartons: { title: "Try cartons on pallets", hint: "A grocery round, stacked onto Euro pallets." },
  depot: { title: "Try a depot", hint: "1,100 parcels shared out over several vehicles." },
  draft: "A job is being set up",
  export: (name: string) => `Save ${name} to a file`,
  goOn: "Continue",
  loaded: (loaded: number, all: number) => `${formatNumber(loaded)} of ${plural(all, "piece")} loaded`,
  open: "Open",
  pallets: { title: "Try pallets", hint: "Pallets and drums for an 18 t truck, within its axles." },
  past: "Past jobs",
  planning: "Planning…",
  remove: (name: string) => `Delete ${name}`,
  removeBody: "Its plan and its confirmations go from this tablet for good.",
  removeConfirm: "Delete",
  removeUnsent: (count: number) => `${plural(count, "message")} of it did not reach the robot yet.`,
  robot: { title: "Connect to a robot", hint: "Take its job and its scan of the truck." },
  sample: { title: "Try a sample", hint: "300 parcels in a partly loaded truck." },
  statuses: { planned: "Planned", loading: "Loading", finished: "Finished" },
  title: "Load a truck",
  unfinished: "Unfinished jobs",
  unnamed: "Unnamed job",
  unreadable: "The stored jobs cannot be read",
};
