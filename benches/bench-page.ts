/** A blank page of the built site in Chromium, with the probes loaded. */
import type { Browser } from "@playwright/test";
import { build } from "esbuild";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { serve } from "../scripts/server.ts";
import type { Probes } from "./probes.ts";

type Call = <Name extends keyof Probes>(
  name: Name,
  ...args: Parameters<Probes[Name]>
) => Promise<Awaited<ReturnType<Probes[Name]>>>;

interface BenchPage {
  /** The address of the site that it is a page of. */
  site: string;
  call: Call;
  /** The path of every file that the page has asked for. */
  requested: string[];
}

type WithPage = <T>(work: (page: BenchPage) => Promise<T>) => Promise<T>;

/** What a group of measurements gets: a page, and a way to have fresh ones. */
export interface Bench extends BenchPage {
  browser: Browser;
  withPage: WithPage;
}

export const BLANK_PAGE = "blank.html";

/** Serves a built site as a web host would, with its text and wasm compressed. */
export function publish(root: string) {
  const names = readdirSync(root).filter((name) => /\.(html|css|js|wasm)$/.test(name));
  const zipped = Object.fromEntries(
    names.map((name) => [name, gzipSync(readFileSync(join(root, name)))]),
  );
  return serve({
    root,
    files: { ...zipped, [BLANK_PAGE]: "<!doctype html>" },
    headers: (path): Record<string, string> =>
      path in zipped ? { "content-encoding": "gzip" } : {},
  });
}

/** Each use gets a fresh page, and so fresh workers with empty caches. */
export async function pagesOf(browser: Browser, site: string): Promise<WithPage> {
  const { outputFiles } = await build({ entryPoints: ["benches/probes.ts"], write: false });
  const script = outputFiles.map(({ text }) => text).join("");
  const body = `<!doctype html><body><script type="module">${script}</script>`;
  const address = new URL("bench.html", site).href;

  return async (work) => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
    await page.route(address, (route) => route.fulfill({ contentType: "text/html", body }));
    await page.goto(address);
    await page.waitForFunction("globalThis.probes");
    const requested: string[] = [];
    page.on("request", (request) => {
      if (request.url().startsWith("http")) requested.push(new URL(request.url()).pathname);
    });
    const call: Call = (name, ...args) =>
      page.evaluate(`probes.${name}(...${JSON.stringify(args)})`);
    try {
      return await work({ site, call, requested });
    } finally {
      await page.close();
    }
  };
}
