/** What a job's kilometres and times rest on, and the panel that changes it. */
export { describeBasis, RoadBasis } from "./basis";
export { lendPairingCode } from "./client";
export { type RoadFields, withoutOutdatedRoads, withUsualDetour } from "./edits";
export { PlannedRoads } from "./PlannedRoads";
export { OutdatedRoads, RoadsCard } from "./RoadsPanel";
