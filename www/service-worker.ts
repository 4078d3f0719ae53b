// Keeps one whole release for offline use. A page comes from the network when it can, so a new release shows at once; its
// files have new names. Its worker takes over, and drops the old release, only when no tab needs that any more.

/** Filled in by scripts/build-site.js. */
declare const release: { name: string; files: string[] };
declare const registration: ServiceWorkerRegistration;
declare const clients: { claim(): Promise<void> };

interface WorkerEvent extends Event {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

const prefix = `lrlab ${registration.scope} `;
const cacheName = prefix + release.name;
const on = (type: string, act: (event: WorkerEvent) => void) => addEventListener(type, act as EventListener);

async function store(): Promise<void> {
  const cache = await caches.open(cacheName);
  await cache.addAll(release.files.map((file) => new Request(file, { cache: "no-cache" })));
}

async function dropOthers(): Promise<void> {
  for (const name of await caches.keys()) if (name.startsWith(prefix) && name !== cacheName) await caches.delete(name);
  await clients.claim();
}

async function answer(request: Request): Promise<Response> {
  const url = request.url.replace(/[?#].*/s, "").replace(/\/$/, "/index.html");
  const stored = await caches.match(url, { cacheName, ignoreVary: true });
  if (!stored) return fetch(request);
  return url.startsWith(`${registration.scope}assets/`) ? stored : fetch(request).catch(() => stored);
}

on("install", (event) => event.waitUntil(store()));
on("activate", (event) => event.waitUntil(dropOthers()));
on("fetch", (event) => event.request.url.startsWith(registration.scope) && event.respondWith(answer(event.request)));

export {};
