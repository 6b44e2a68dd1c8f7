/** Pictures of a load: in three dimensions and from above, with WebGL or without. */
export { LoadView } from "./LoadView";
export { PlanView } from "./PlanView";
export type { LoadProps } from "./picture";
