/** Writes the pages, and copies the files that are published as they are. */
import { existsSync } from "node:fs";
import { cp, readdir, writeFile } from "node:fs/promises";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";

interface Page {
  title: string;
  description: string;
  body: string;
}

const PAGES = "www/pages";

async function load<Exports>(file: string): Promise<Exports> {
  return (await import(pathToFileURL(`${PAGES}/${file}`).href)) as Exports;
}

async function writePages(): Promise<void> {
  const { layout } = await load<{ layout: (name: string, page: Page) => string }>("layout.ts");
  for (const file of await readdir(PAGES)) {
    if (!file.endsWith(".ts") || file === "layout.ts") continue;
    const name = basename(file, ".ts");
    const { default: page } = await load<{ default: Page }>(file);
    await writeFile(`dist/${name}.html`, layout(name, page));
  }
}

export async function writeSite(): Promise<void> {
  await cp("images", "dist/images", { recursive: true });
  if (existsSync("www/generated/experiment.schema.json")) {
    await cp("www/generated/experiment.schema.json", "dist/experiment.schema.json");
  }
  if (existsSync(`${PAGES}/layout.ts`)) await writePages();
}
