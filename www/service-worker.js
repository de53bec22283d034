// Serves one whole release from the cache, so that the page works offline and never mixes two releases.

/**
 * `cargo xtask build` fills this in. While it is empty, nothing is cached.
 * @type {{ id: string, files: string[] }}
 */
const RELEASE = { id: "", files: [] };

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Other copies of the page may share this origin.
const prefix = `lcdlab ${worker.registration.scope} `;
const cacheName = prefix + RELEASE.id;

async function store() {
  const cache = await caches.open(cacheName);
  await cache.addAll(RELEASE.files.map((file) => new Request(file, { cache: "reload" })));
  await worker.skipWaiting();
}

/** An open page holds a lock named after its release, and keeps its files for as long as it does. */
async function forgetOutdated() {
  const names = (await caches.keys()).filter((name) => name.startsWith(prefix));
  const inUse = (await navigator.locks.query()).held?.map((lock) => prefix + lock.name) ?? [];
  const older = names.slice(0, Math.max(0, names.indexOf(cacheName)));
  await Promise.all(older.filter((name) => !inUse.includes(name)).map((name) => caches.delete(name)));
}

/** @param {Request} request */
async function answer(request) {
  const release = new URL(request.url).searchParams.get("release") ?? RELEASE.id;
  const options = { cacheName: prefix + release, ignoreSearch: true, ignoreVary: true };
  return (await caches.match(request, options)) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(store()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim().then(forgetOutdated)));
worker.addEventListener("message", (event) => event.waitUntil(forgetOutdated()));
worker.addEventListener("fetch", (event) => event.respondWith(answer(event.request)));
