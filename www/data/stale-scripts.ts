/** A browser may keep a script for minutes after its files have been replaced, even over a reload. */

/** Fetches our scripts again past the browser's cache, so that a reload gets the newest release. */
export async function forgetStaleScripts(): Promise<void> {
  const folder = import.meta.url.replace(/[?#].*/, "").replace(/[^/]*$/, "");
  const loaded = performance.getEntriesByType("resource").map(({ name }) => name);
  const entries = loaded.filter(
    (address) => address.startsWith(folder) && /\/(bcm-lab|api|embed)\.js(\?|$)/.test(address),
  );
  const refetch = async (address: string) => (await fetch(address, { cache: "reload" })).blob();
  await Promise.allSettled([...new Set([import.meta.url, ...entries])].map(refetch));
}
