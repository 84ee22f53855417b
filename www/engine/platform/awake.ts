/** Chrome freezes a hidden tab that computes for five minutes, unless it holds a Web Lock. */
import { sleep } from "../async.ts";

/** Far longer than the gap between two slices of a run. */
const LINGER_MILLISECONDS = 3000;

let lastBusy = 0;
let hasLock = false;

async function untilIdle(): Promise<void> {
  do await sleep(LINGER_MILLISECONDS);
  while (performance.now() - lastBusy < LINGER_MILLISECONDS);
  hasLock = false;
}

/** Holds a lock for as long as this keeps being called. It is shared, so it blocks nobody. */
export function stayAwake(): void {
  lastBusy = performance.now();
  if (hasLock || !("locks" in navigator)) return;
  hasLock = true;
  // A sandboxed frame is refused locks, and is not asked again.
  navigator.locks.request("bcm-lab", { mode: "shared" }, untilIdle).catch(() => undefined);
}
