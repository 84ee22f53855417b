/**
 * A browser prints as soon as the page's own thread is idle, without waiting for workers. So while
 * it is about to, jobs are done on that thread, one straight after another.
 */
import type { Remote } from "comlink";
import { sleep } from "./async.ts";
import { type Service, service } from "./service.ts";

/** The longest that a print is held up. What is left over is finished afterwards. */
const PATIENCE_MILLISECONDS = 20_000;

let deadline = 0;

export const isPrinting = () => performance.now() < deadline;

export function beginPrinting(): void {
  if (!isPrinting()) deadline = performance.now() + PATIENCE_MILLISECONDS;
}

export function endPrinting(): void {
  deadline = 0;
}

/** What a worker offers, on this thread. After the deadline it lets the page breathe between calls. */
export const serviceHere = new Proxy(service, {
  get:
    (methods, name: keyof Service) =>
    async (...given: unknown[]) => {
      if (!isPrinting()) await sleep(0);
      return (methods[name] as (...given: unknown[]) => unknown)(...given);
    },
}) as unknown as Remote<Service>;
