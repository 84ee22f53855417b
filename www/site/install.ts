/** Keeps the site on the device, for use offline. Only the site's own pages run this. */

/** The first figure gets the line to itself. */
const DELAY_MILLISECONDS = 2000;

function install(): void {
  // Private windows and some settings refuse. The site then works as any other does.
  navigator.serviceWorker.register("service-worker.js").catch(() => undefined);
}

if (window === top && "serviceWorker" in navigator) {
  addEventListener("load", () => setTimeout(install, DELAY_MILLISECONDS));
}
