import { nothing } from "lit";
import { until } from "lit/directives/until.js";
import { notice } from "./controls/index.ts";

export const NOT_DOWNLOADED =
  "A part of BCM Lab could not be downloaded. Check the connection, and reload the page.";

/**
 * For elements whose script is downloaded only when they are first shown. Put what this returns
 * beside them: it starts the download, and says so if that fails.
 */
export function definedLater(load: () => Promise<unknown>): () => unknown {
  let outcome: Promise<unknown> | undefined;
  return () =>
    until(
      (outcome ??= load().then(
        () => nothing,
        () => notice(NOT_DOWNLOADED, "error"),
      )),
    );
}
