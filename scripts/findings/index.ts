/** `./build.sh findings`: runs the documents in docs/experiments/, and writes the findings page. */
import { writePage } from "../markdown.ts";
import { announce } from "../shell.ts";

const PAGE = "docs/findings.md";

export async function findings(build: () => Promise<void>): Promise<void> {
  await build();
  // Imported late, because it loads what has just been built.
  const { page } = await import("./page.ts");
  await writePage(PAGE, await page());
  announce(`Wrote ${PAGE}.`);
}
