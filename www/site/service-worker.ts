/**
 * Holds one whole release, for when there is no network. A page comes from the network if it can,
 * and asks for its files by release or by digest, so it never gets those of another.
 */

/** The build fills these in. */
declare const RELEASE: string;
declare const INTEGRITY: Record<string, string>;

// The types of a service worker cannot be loaded beside those of a page.
interface Lifecycle extends Event {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  addEventListener(type: string, listener: (event: Lifecycle) => void): void;
};

/** A network that takes longer than this to answer is as good as none. */
const PATIENCE_MILLISECONDS = 3000;

const { scope } = self.registration;
/** Other sites, or other copies of this one, may share the origin and so its caches. */
const PREFIX = `bcm-lab ${scope} `;
const CACHE = PREFIX + RELEASE;

/** Stores nothing unless every file arrives, and is of this release. */
async function keepRelease(): Promise<void> {
  const requests = Object.entries(INTEGRITY).map(
    ([name, integrity]) => new Request(scope + name, { integrity, cache: "no-cache" }),
  );
  await (await caches.open(CACHE)).addAll(requests);
}

async function dropEarlierReleases(): Promise<void> {
  const earlier = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(earlier.map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function kept(name: string): Promise<Response | undefined> {
  const response = await caches.match(scope + name, { cacheName: CACHE });
  // Some hosts redirect page.html to page, and a browser opens no page from a stored redirect.
  return response?.redirected ? new Response(response.body, response) : response;
}

async function networkFirst(request: Request, name: string): Promise<Response> {
  const fetching = fetch(request);
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS));
  const response = await Promise.race([fetching.catch(() => undefined), late]);
  return response && response.status < 400 ? response : ((await kept(name)) ?? fetching);
}

function answer(request: Request): Promise<Response> | undefined {
  const { origin, pathname, searchParams } = new URL(request.url);
  const path = (origin + pathname).replace(scope, "") || "index.html";
  const name = [path, `${path}.html`].find((each) => Object.hasOwn(INTEGRITY, each));
  if (!name || request.method !== "GET") return undefined;
  const wanted = request.integrity || searchParams.get("release");
  if (!wanted) return networkFirst(request, name);
  if (wanted !== INTEGRITY[name] && wanted !== RELEASE) return undefined;
  return kept(name).then((response) => response ?? fetch(request));
}

// A new worker waits until the pages of the old release have closed, as they may need its files.
self.addEventListener("install", (event) => event.waitUntil(keepRelease()));
self.addEventListener("activate", (event) => event.waitUntil(dropEarlierReleases()));
self.addEventListener("fetch", (event) => {
  const response = answer(event.request);
  if (response) event.respondWith(response);
});

export {};
