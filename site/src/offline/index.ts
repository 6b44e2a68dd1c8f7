/** Starting with no network: the service worker's page side, updates, installing, and what plain HTTP lacks. */
export { OfflineNotice, OfflineStatus } from "./Notices";
export { startOffline } from "./state";
