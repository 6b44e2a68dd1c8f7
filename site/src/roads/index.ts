/** What a job's kilometres and times rest on, and the panel that changes it. */
export { basisOf, describeBasis, RoadBasis } from "./basis";
