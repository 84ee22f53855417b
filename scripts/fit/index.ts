/** `./build.sh fit`: fits the children's model to the trials, and scores it. */
import { announce } from "../shell.ts";

export async function fit(build: () => Promise<void>): Promise<void> {
  await build();
  // Imported late, because it loads what has just been built.
  await (await import("./write.ts")).writeFit();
  announce("Wrote data/ and docs/fit.md. The engine includes the fit, so it is built again.");
  await build();
}
