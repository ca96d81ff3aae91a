// Keeps the site working with no network, and never mixes the files of two versions.
//
// The page's HTML is inside this script, and every file that it leads to has a hash in its name. So
// a version is installed whole or not at all, and a tab that has an older one goes on finding its
// own files, until no such tab is left.

export {};

declare const self: ServiceWorkerGlobalScope;

// `site.js` fills these in.
declare const PAGE: string;
declare const HASHED: string[];
declare const MANIFEST: string;

const { scope } = self.registration;
/** Another copy of the site may be on the same origin. */
const CACHE = `draco ${scope}`;

const urlOf = (name: string) => new URL(name, scope).href;
const FILES = new Set([...HASHED, MANIFEST].map(urlOf));
const isPage = (url: string) => [scope, urlOf("index.html")].includes(url.replace(/[?#].*/, ""));

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  if (request.mode !== "navigate") event.respondWith(cachedOrFetched(request));
  else if (isPage(request.url)) {
    const headers = { "Content-Type": "text/html; charset=utf-8" };
    event.respondWith(new Response(PAGE, { headers }));
  }
});

// Each page says which script it runs.
self.addEventListener("message", (event) => {
  if (FILES.has(event.data)) event.waitUntil(dropOldFiles());
  else event.source?.postMessage("outdated");
});

async function install(): Promise<void> {
  const cache = await caches.open(CACHE);
  const keep = async (url: string) => {
    const isHashed = url !== urlOf(MANIFEST);
    if (isHashed && (await cache.match(url, { ignoreVary: true }))) return;
    // The page has just fetched most of them. A failure that the browser has cached is tried again.
    const response =
      (isHashed && (await fetchFile(url, "force-cache"))) || (await fetchFile(url, "reload"));
    if (!response) throw new Error(`${url} is missing`);
    await cache.put(url, response);
  };
  await Promise.all([...FILES].map(keep));
  await self.skipWaiting();
}

/** Some hosts answer for a missing file with a page, and call that a success. */
async function fetchFile(url: string, cache: RequestCache): Promise<Response | undefined> {
  const response = await fetch(url, { cache });
  const isHtml = response.headers.get("Content-Type")?.startsWith("text/html");
  return response.ok && !isHtml ? response : undefined;
}

async function cachedOrFetched(request: Request): Promise<Response> {
  const cached = caches.match(request.url, { cacheName: CACHE, ignoreVary: true });
  return (await cached.catch(() => undefined)) ?? fetch(request);
}

/** Only when the one page left is of this version, and no newer one is being installed. */
async function dropOldFiles(): Promise<void> {
  const cache = await caches.open(CACHE);
  const old = (await cache.keys()).filter(({ url }) => !FILES.has(url));
  const tabs = await self.clients.matchAll({ includeUncontrolled: true });
  const { installing, waiting } = self.registration;
  if (tabs.filter(({ url }) => isPage(url)).length > 1 || installing || waiting) return;
  await Promise.all(old.map((request) => cache.delete(request)));
}
