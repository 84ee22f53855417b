// Playwright cannot drive a stock Firefox, and never lets a tab be hidden. Puppeteer does both.
import { expect } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { chromiumOptions, firefoxPath } from "../../scripts/browsers.ts";
import {
  BRIEF,
  expectBriefResult,
  figure,
  heard,
  linkTo,
  listen,
  script,
  test,
} from "./host-page.ts";

async function withPage(options, use) {
  const browser = await puppeteer.launch(options);
  try {
    const page = await browser.newPage();
    await page.evaluateOnNewDocument(listen);
    await use(page, browser);
  } finally {
    await browser.close();
  }
}

test("Firefox runs a deficit and a patch to the same numbers, and draws them", async ({
  baseURL,
}) => {
  await withPage({ browser: "firefox", executablePath: firefoxPath() }, async (page) => {
    await page.goto(baseURL + linkTo(BRIEF));
    await expectBriefResult(await heard(page, "bcm-done"));
    const canvas = await page.waitForSelector("bcm-lab >>> [data-plot=fields] >>> canvas");
    const shades = () =>
      canvas.evaluate((canvas) => {
        const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        return new Set(data).size;
      });
    await expect.poll(shades).toBeGreaterThan(100);
  });
});

test("a run ends in a hidden tab", async ({ baseURL, coursePage }) => {
  const { executablePath, args } = chromiumOptions();
  const options = {
    executablePath,
    args: [...args, ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])],
    ignoreDefaultArgs: [
      "--disable-background-timer-throttling",
      "--disable-renderer-backgrounding",
    ],
  };
  await withPage(options, async (page, browser) => {
    await page.goto(await coursePage(script(baseURL)));
    await (await browser.newPage()).bringToFront();
    await expect.poll(() => page.evaluate(() => document.hidden)).toBe(true);
    await page.evaluate((html) => (document.body.innerHTML = html), figure());
    await expectBriefResult(await heard(page, "bcm-done"));
  });
});
