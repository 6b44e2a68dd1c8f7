import { signal } from "@preact/signals";
import { Builds } from "./builds";

/** Whether the app would start with no network. `insecure` is plain HTTP, where browsers allow no service worker. */
export const readiness = signal<"storing" | "ready" | "failed" | "insecure">("storing");

/** A newer build that is stored whole: `held` while a job is unfinished, `offered` once it may take over. */
export const update = signal<"none" | "held" | "offered">("none");

export const release = meta("stowline-release");

const ownBuild = meta("stowline-build");
const builds = new Builds(new URL(".", location.href).href);
const checkEveryMS = 30 * 60_000;

let hasUnfinishedJob: () => Promise<boolean>;

function meta(name: string): string {
  return document.querySelector<HTMLMetaElement>(`meta[name="${name}"]`)?.content ?? "";
}

/** Stores the app for offline starts and looks out for updates, which wait for as long as `isBusy` says. */
export async function startOffline(isBusy: () => Promise<boolean>): Promise<void> {
  // Storage that cannot be read may still hold a job.
  hasUnfinishedJob = () => isBusy().catch(() => true);
  if (!isSecureContext || !navigator.serviceWorker) {
    readiness.value = isSecureContext ? "failed" : "insecure";
    return;
  }
  // Held until the page closes, to keep this build's files from being cleared.
  void navigator.locks.request(builds.nameOf(ownBuild), { mode: "shared" }, () => new Promise(() => {}));
  navigator.serviceWorker.addEventListener("controllerchange", review);
  addEventListener("online", check);
  document.addEventListener("visibilitychange", () => document.hidden || check());
  setInterval(check, checkEveryMS);

  await review();
  // Nothing is under the worker's hands yet, so this is the moment for an update that has been waiting.
  if (update.peek() === "offered" && (await builds.marked("chosen")) === ownBuild) await applyUpdate();
  await check();
}

/** Asks the host for a newer build, or tries again to store the first. */
export async function check(): Promise<void> {
  const failed = () => {
    if (!navigator.serviceWorker.controller && readiness.peek() !== "ready") readiness.value = "failed";
  };
  try {
    const registration = await navigator.serviceWorker.register("sw.js", { updateViaCache: "none" });
    if (registration.active) await registration.update();
    else readiness.value = "storing";
    // The browser also looks for updates by itself, so a new worker may be at any stage by now.
    const worker = registration.installing ?? registration.waiting ?? registration.active;
    if (worker) worker.onstatechange = () => (worker.state === "redundant" ? failed() : review());
    await review();
  } catch {
    failed();
  }
}

/** Brings `readiness` and `update` up to date. */
export async function review(): Promise<void> {
  if (readiness.peek() === "insecure") return;
  try {
    const newest = await builds.marked("newest");
    if (newest === undefined) return;
    readiness.value = "ready";
    if (newest === ownBuild) {
      // A forced reload gets round the service worker. Having run the new build, never fall back to the old.
      await builds.mark("chosen", newest);
      update.value = "none";
    } else {
      update.value = (await hasUnfinishedJob()) ? "held" : "offered";
    }
  } catch {
    if (readiness.peek() !== "ready") readiness.value = "failed";
  }
}

/** Restarts into the newest build, unless a job was started meanwhile, perhaps in another tab. */
export async function applyUpdate(): Promise<void> {
  await review();
  const newest = await builds.marked("newest");
  if (update.peek() !== "offered" || newest === undefined) return;
  await builds.mark("chosen", newest);
  location.reload();
}
