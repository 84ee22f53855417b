/** `./build.sh bench`: every speed and memory figure, or the groups named, from one run. */
import { chromium } from "@playwright/test";
import { cpus } from "node:os";
import { chromiumOptions } from "../scripts/browsers.ts";
import { pagesOf, publish } from "./bench-page.ts";
import { firstRelease } from "./first-release.ts";
import { cards } from "./groups/cards.ts";
import { browsers, largestSheet, sheet, speed, variants } from "./groups/engine.ts";
import { download, opening } from "./groups/loading.ts";
import { clinic, growth, images, live, memory, sweeps } from "./groups/page.ts";

const GROUPS = {
  speed,
  variants,
  browsers,
  sheet,
  "largest-sheet": largestSheet,
  opening,
  download,
  images,
  live,
  clinic,
  sweeps,
  growth,
  memory,
  cards,
};

const names = process.argv.slice(2);
const unknown = names.find((name) => !Object.hasOwn(GROUPS, name));
if (unknown)
  throw new Error(`No group is called "${unknown}". Use ${Object.keys(GROUPS).join(", ")}.`);

const [now, before] = [await publish("dist"), await publish(firstRelease())];
const browser = await chromium.launch(chromiumOptions());
try {
  console.log(
    `Chromium ${browser.version()}; ${cpus().length} cores of ${cpus()[0]?.model ?? "?"}\n`,
  );
  console.log("| Measure | Result | Target |\n| --- | --- | --- |");
  const [withPage, withFirst] = [
    await pagesOf(browser, now.url),
    await pagesOf(browser, before.url),
  ];
  for (const [name, group] of Object.entries(GROUPS)) {
    if (names.length > 0 && !names.includes(name)) continue;
    await withFirst((first) => withPage((page) => group({ ...page, first, browser, withPage })));
  }
} finally {
  await browser.close();
  await Promise.all([now.close(), before.close()]);
}
