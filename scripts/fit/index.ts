/** `./build.sh fit [afresh]`: fits the child's model, and writes data/fit.json and docs/fit.md. */
import { announce } from "../shell.ts";

export async function fit([mode]: string[], build: () => Promise<void>): Promise<void> {
  await build();
  // Imported late, because it loads what has just been built.
  const { fitAll } = await import("./choice.ts");
  await fitAll(mode === "afresh");
  announce(
    "Wrote data/fit.json and docs/fit.md. The engine includes the first, so it is built again.",
  );
  await build();
}
