// Keeps the whole app in a cache, so that it starts with no network. A new version waits until a page asks for it.
declare const self: ServiceWorkerGlobalScope;
/** Written in front of this script by ui/web-app.ts. The version is a hash of the files. */
declare const BUILD: { version: string; files: string[] };

/** Other copies of the app may live on the same server. */
const PREFIX = `${self.registration.scope} `;
const CACHE = PREFIX + BUILD.version;

async function install(): Promise<void> {
  const cache = await caches.open(CACHE);
  // All or none: half a version is never served.
  await cache.addAll(BUILD.files.map((file) => new Request(file, { cache: "no-cache" })));
}

async function activate(): Promise<void> {
  const old = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(old.map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function answer(request: Request): Promise<Response> {
  const address = request.url.replace(/\/index\.html(?=$|[?#])/, "/");
  const cached = await caches.match(address, { cacheName: CACHE, ignoreSearch: true, ignoreVary: true });
  return cached ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("message", (event) => event.waitUntil(self.skipWaiting()));
self.addEventListener("fetch", (event) => {
  if (event.request.method === "GET") event.respondWith(answer(event.request));
});

export {};
