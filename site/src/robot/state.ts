import { signal } from "@preact/signals";
import type { Job } from "../core";
import { preference } from "../preferences";
import type { LinkFailure } from "./failure";

export type Phase = "off" | "connecting" | "online" | "away" | "barred";

export const phase = signal<Phase>("off");
/** Why the link is away or barred. */
export const failure = signal<LinkFailure | undefined>(undefined);

/** The robot's job, while no open run is following it. */
export const offer = signal<Job | undefined>(undefined);

/** The robot's words for each placement that it refuses, by parcel. */
export const refusals = signal<ReadonlyMap<string, string>>(new Map());

/** Parcels that the robot says it has put in, and that wait for the worker. `moved` ones have a newer spot. */
export const placed = signal<readonly { id: string; moved: boolean }[]>([]);

export interface Notice {
  kind: "fault" | "gap" | "badEvent" | "badScan";
  detail?: string | undefined;
}

/** They stay until the worker dismisses them. */
export const notices = signal<readonly Notice[]>([]);

const mostNotices = 50;

export function notify(notice: Notice): void {
  const others = notices.value.filter(({ kind, detail }) => kind !== notice.kind || detail !== notice.detail);
  notices.value = [...others, notice].slice(-mostNotices);
}

/** Whether the latest rescan's difference is yet to be looked at. */
export const differenceOpen = signal(false);
export const dialogOpen = signal(false);

export const autoConfirm = preference("auto-confirm", ["on", "off"], "off");
