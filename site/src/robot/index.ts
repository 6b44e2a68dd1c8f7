/** The robot link: its connection, the events that it brings, and the outbox's way to it. */
export { ownPairingCode, pairingFragment } from "./address";
export { openRobotDialog, startRobotLink } from "./connection";
export { LinkStatus, RobotNotices, RobotPrompt, RobotSettings } from "./Prompts";
export { RobotDialogs } from "./RobotDialogs";
