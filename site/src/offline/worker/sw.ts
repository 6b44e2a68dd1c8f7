/**
 * The service worker. It stores each build whole and opens the one that the page has chosen.
 *
 * The browser's own waiting state is not enough to hold an update back: it ends when the last tab closes,
 * which a flat battery does in the middle of a job. So a new worker takes over at once, and keeps serving the old build.
 */
import { Builds } from "../builds";

declare const self: ServiceWorkerGlobalScope;
/** Set by tools/build: this build's name, and the integrity hash of each file but the page. */
declare const BUILD: string;
declare const FILES: Record<string, string>;

const { scope } = self.registration;
const builds = new Builds(scope);

self.addEventListener("install", (event) => event.waitUntil(store().then(() => self.skipWaiting())));
self.addEventListener("activate", (event) => event.waitUntil(takeOver()));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  const address = request.url.split(/[?#]/, 1)[0] ?? "";
  if (request.method !== "GET" || !address.startsWith(scope)) return;
  const name = address.slice(scope.length).replace(/^index\.html$/, "");
  // Anything else, the robot link above all, goes straight to the network.
  if (name === "" || isNamedByContent(name) || Object.hasOwn(FILES, name)) event.respondWith(answer(name, request));
});

function isNamedByContent(name: string): boolean {
  return name.startsWith("assets/");
}

/** Fails, and so leaves the old worker in charge, if the host is half-way through an upload or the network drops. */
async function store(): Promise<void> {
  const page = await download("", { cache: "reload" });
  if (!(await page.clone().text()).includes(BUILD)) throw new Error("The page belongs to another build.");
  const cache = await caches.open(builds.nameOf(BUILD));
  await Promise.all(
    Object.entries(FILES).map(async ([name, integrity]) => {
      const kept = isNamedByContent(name) ? await caches.match(scope + name, { ignoreVary: true }) : undefined;
      await cache.put(scope + name, kept ?? (await downloadChecked(name, integrity)));
    }),
  );
  // A response that came through a redirect may not answer a navigation, but a copy of it may.
  await cache.put(scope, new Response(page.body, page));
  // A browser can be slow to let this worker take over, and the old one can serve this build just as well.
  if (self.registration.active) await builds.mark("newest", BUILD);
}

/** The HTTP cache saves fetching the large files twice on a first visit, but may hold a stale copy. */
function downloadChecked(name: string, integrity: string): Promise<Response> {
  return download(name, { integrity }).catch(() => download(name, { integrity, cache: "reload" }));
}

async function download(name: string, options: RequestInit): Promise<Response> {
  const response = await fetch(scope + name, options);
  if (!response.ok) throw new Error(`${response.url}: ${response.status}`);
  return response;
}

async function takeOver(): Promise<void> {
  const chosen = (await builds.marked("chosen")) ?? BUILD;
  await builds.mark("chosen", chosen);
  await builds.mark("newest", BUILD);
  await self.clients.claim();
  if (self.registration.installing || self.registration.waiting) return;

  const { held = [] } = await navigator.locks.query();
  const needed = [builds.nameOf(BUILD), builds.nameOf(chosen), ...held.map((lock) => lock.name)];
  for (const name of await caches.keys()) {
    if (name.startsWith(builds.nameOf("")) && !needed.includes(name)) await caches.delete(name);
  }
}

async function answer(name: string, request: Request): Promise<Response> {
  // A name made from the content means the same in every build, so each open page finds its own files.
  const from = isNamedByContent(name) ? {} : { cacheName: builds.nameOf((await builds.marked("chosen")) ?? BUILD) };
  return (await caches.match(scope + name, { ...from, ignoreVary: true })) ?? fetch(request);
}
