/** A job for several vehicles: who takes what, and the way from there to each truck's own run. */
export { openFleet, openSampleFleet } from "./begin";
export { FleetNotice, MoreVehiclesButton, SeveralVehiclesButton } from "./Entrances";
export { FleetScreen } from "./FleetScreen";
export { PlanList } from "./PlanList";
export { runAllTrips, takeInPlan } from "./plans";
export { dispatch } from "./state";
