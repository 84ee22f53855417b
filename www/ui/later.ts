import { nothing } from "lit";
import { until } from "lit/directives/until.js";
import { forgetStaleScripts } from "../data/stale-scripts.ts";
import { notice } from "./controls/index.ts";

const NOT_DOWNLOADED =
  "A part of BCM Lab could not be downloaded. Check the connection, and reload the page.";

/** A part of the script, or an error in plain words. */
export const downloaded = <Part>(loading: Promise<Part>) =>
  loading.catch(async (cause: unknown) => {
    // The part may belong to a release that the host has since replaced.
    await forgetStaleScripts();
    throw new Error(NOT_DOWNLOADED, { cause });
  });

/**
 * For elements whose script is downloaded only when they are first shown. Put what this returns
 * beside them: it starts the download, and says so if that fails.
 */
export function definedLater(load: () => Promise<unknown>): () => unknown {
  let outcome: Promise<unknown> | undefined;
  return () =>
    until(
      (outcome ??= downloaded(load()).then(
        () => nothing,
        () => notice(NOT_DOWNLOADED, "error"),
      )),
    );
}
