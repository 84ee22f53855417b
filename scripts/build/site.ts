/** Writes the pages, and copies the files that are published as they are. */
import { cp, readdir, writeFile } from "node:fs/promises";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { layout, type Page } from "../../www/site/pages/layout.ts";
import { writeMathsFont } from "./maths-font.ts";
import { writeOffline } from "./offline.ts";
import { sealRelease } from "./release.ts";

const PAGES = "www/site/pages";

async function writePage(name: string): Promise<string> {
  const page = (await import(pathToFileURL(`${PAGES}/${name}.ts`).href)) as { default: Page };
  const html = layout(name, page.default);
  await writeFile(`dist/${name}.html`, html);
  return html;
}

export async function writeSite(): Promise<void> {
  await cp("www/site/static", "dist", { recursive: true });
  await cp("data/stills", "dist/stills", { recursive: true });
  await cp("www/generated/experiment.schema.json", "dist/experiment.schema.json");
  await cp("www/site/frame.html", "dist/embed.html");
  const pages = (await readdir(PAGES))
    .filter((file) => file.endsWith(".ts") && file !== "layout.ts")
    .map((file) => basename(file, ".ts"));
  await writeMathsFont(await Promise.all(pages.map(writePage)));
  await writeOffline(pages);
  await sealRelease();
}
