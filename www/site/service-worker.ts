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
  clients: {
    claim(): Promise<void>;
    matchAll(options: object): Promise<{ postMessage(message: unknown): void }[]>;
  };
  addEventListener(type: string, listener: (event: Lifecycle) => void): void;
};

/** A network that takes longer than this to answer is as good as none. */
const PATIENCE_MILLISECONDS = 3000;

const NAMED_BY_DIGEST = /^bcm-lab-.*\.js$/;

const { scope } = self.registration;
/** Other sites, or other copies of this one, may share the origin and so its caches. */
const PREFIX = `bcm-lab ${scope} `;
const CACHE = PREFIX + RELEASE;

/** Hosts add to pages and recompress pictures, so those two are not held to their digests. */
async function fetchOfThisRelease(name: string, digest: string): Promise<Response> {
  const integrity = /\.(html|jpg|png)$/.test(name) ? "" : digest;
  const response = await fetch(scope + name, { integrity, cache: "no-cache" }).catch(
    () => undefined,
  );
  const isOurs =
    response?.ok &&
    (!name.endsWith(".html") || (await response.clone().text()).includes(`?release=${RELEASE}`));
  if (!isOurs) throw new Error(`${name} did not arrive as it was built`);
  // A copy, because a browser opens no page from a stored redirect, and an unread body holds its connection.
  return new Response(await response.blob(), response);
}

/** Stores nothing unless every file arrives, and is of this release. If not, the pages are told why. */
async function keepRelease(): Promise<void> {
  try {
    const files = await Promise.all(
      Object.entries(INTEGRITY).map(async ([name, digest]) => {
        return [name, await fetchOfThisRelease(name, digest)] as const;
      }),
    );
    const cache = await caches.open(CACHE);
    await Promise.all(files.map(([name, response]) => cache.put(scope + name, response)));
  } catch (error) {
    const pages = await self.clients.matchAll({ includeUncontrolled: true });
    for (const page of pages) page.postMessage({ notKept: (error as Error).message });
    throw error;
  }
}

/** Another site on the origin may have cleared every cache. */
async function keepReleaseAgain(): Promise<void> {
  const files = await (await caches.open(CACHE)).keys();
  if (files.length < Object.keys(INTEGRITY).length) await keepRelease().catch(() => undefined);
}

async function dropEarlierReleases(): Promise<void> {
  const earlier = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(earlier.map((name) => caches.delete(name)));
  await self.clients.claim();
}

const kept = (name: string) => caches.match(scope + name, { cacheName: CACHE });

/** Whether the latest page came from the copy, in which case so should the files that it asks for. */
let isServingCopy = false;

async function networkFirst(request: Request, name: string): Promise<Response> {
  const isPage = request.mode === "navigate";
  const copy = !isPage && isServingCopy && (await kept(name));
  if (copy) return copy;
  const fetching = fetch(request);
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS));
  const response = await Promise.race([fetching.catch(() => undefined), late]);
  const hasCome = response !== undefined && response.status < 400;
  if (isPage) isServingCopy = !hasCome;
  return hasCome ? response : ((await kept(name)) ?? fetching);
}

function answer(request: Request): Promise<Response> | undefined {
  const { origin, pathname, searchParams } = new URL(request.url);
  const path = (origin + pathname).replace(scope, "") || "index.html";
  const name = [path, `${path}.html`].find((each) => Object.hasOwn(INTEGRITY, each));
  if (!name || request.method !== "GET") return undefined;
  const wanted = NAMED_BY_DIGEST.test(name)
    ? RELEASE
    : request.integrity || searchParams.get("release");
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
  if (response && event.request.mode === "navigate") event.waitUntil(keepReleaseAgain());
});

export {};
