/** A blank page of the built site in Chromium, with the probes loaded. */
import type { Browser } from "@playwright/test";
import { build } from "esbuild";
import type { Probes } from "./probes.ts";

type Call = <Name extends keyof Probes>(
  name: Name,
  ...args: Parameters<Probes[Name]>
) => Promise<Awaited<ReturnType<Probes[Name]>>>;

export interface BenchPage {
  call: Call;
  /** The path of every file that the page has asked for. */
  requested: string[];
}

export type WithPage = <T>(work: (page: BenchPage) => Promise<T>) => Promise<T>;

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
      return await work({ call, requested });
    } finally {
      await page.close();
    }
  };
}
