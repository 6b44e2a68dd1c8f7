import { signal } from "@preact/signals";
import { type Address, saveAddress, savedAddress, takePairing } from "./address";
import { Link } from "./link";
import { dialogOpen, failure, offer, phase, refusals } from "./state";

export const link = signal<Link | undefined>(undefined);

const linkedKey = "stowline.linked";

/** Connects if the robot answers, and else rejects with a LinkFailure and leaves things as they were. */
export async function connect(address: Address): Promise<void> {
  const next = new Link(address);
  await next.greet();
  use(next);
}

export function disconnect(): void {
  link.peek()?.close();
  link.value = undefined;
  phase.value = "off";
  failure.value = undefined;
  offer.value = undefined;
  refusals.value = new Map();
  remember(false);
}

function use(next: Link): void {
  disconnect();
  saveAddress(next.address);
  remember(true);
  link.value = next;
  next.start();
}

function remember(linked: boolean): void {
  try {
    localStorage.setItem(linkedKey, String(linked));
  } catch {
    // The link still holds until the page closes.
  }
}

function wasLinked(): boolean {
  try {
    return localStorage.getItem(linkedKey) === "true";
  } catch {
    return false;
  }
}

/** The address from a pairing link, to fill the dialog with. A link alone never switches the tablet to another robot. */
export const paired = signal<Address | undefined>(undefined);

/** Reads a pairing link out of the address bar at once, and reconnects when the open run is `ready`. */
export async function startRobotLink(ready: Promise<unknown>): Promise<void> {
  const pair = () => {
    paired.value = takePairing() ?? paired.peek();
    if (paired.peek()) dialogOpen.value = true;
  };
  pair();
  addEventListener("hashchange", () => /token=|robot=/.test(location.hash) && pair());
  addEventListener("online", () => link.peek()?.retry());
  await ready;
  const saved = savedAddress();
  if (saved && wasLinked() && !link.peek() && !paired.peek()) use(new Link(saved));
}

export function openRobotDialog(): void {
  dialogOpen.value = true;
}
