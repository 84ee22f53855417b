// Safari's engine, which is what an iPad runs.
import { expect } from "@playwright/test";
import { run } from "../../dist/node.js";
import { hasWebKit, withWebKit } from "../../scripts/webkit.ts";
import { withExperiment } from "./figure.ts";
import { BRIEF, expectBriefResult, figure, linkTo, script, test } from "./host-page.ts";

test.skip(!hasWebKit(), "WebKit cannot be driven on this system.");

/** As JSON text, since the driver rounds numbers. */
const RESULT = `new Promise((resolve, reject) => {
  const figure = document.querySelector("bcm-lab");
  const give = () => resolve(JSON.stringify(figure.result));
  figure.addEventListener("bcm-error", ({ detail }) => reject(new Error(detail.message)));
  figure.addEventListener("bcm-done", give);
  if (figure.result) give();
})`;

/** The most shades of colour in any of the figure's canvases. */
const SHADES = `(function shades(root) {
  const inside = [...root.querySelectorAll("*")].map((each) => {
    if (each.shadowRoot) return shades(each.shadowRoot);
    if (each.localName !== "canvas") return 0;
    return new Set(each.getContext("2d").getImageData(0, 0, each.width, each.height).data).size;
  });
  return Math.max(0, ...inside);
})(document)`;

async function resultAt(page, address) {
  await page.goto(address);
  const result = JSON.parse(await page.evaluate(RESULT));
  await expect.poll(() => page.evaluate(SHADES)).toBeGreaterThan(100);
  return result;
}

test("WebKit draws the Simulator, the Clinic and an embed, with the same numbers", async ({
  baseURL,
  coursePage,
}) => {
  const child = { age: 5, gap: 4, glasses_weeks: 0 };
  const regimens = [{ name: "Patch", type: "patch", hours_per_day: 6 }];
  const comparison = { kind: "comparison", child, weeks: 4, regimens };
  await withWebKit(async (page) => {
    await expectBriefResult(await resultAt(page, baseURL + linkTo(BRIEF)));
    await expectBriefResult(await resultAt(page, await coursePage(script(baseURL) + figure())));
    const inClinic = await resultAt(page, baseURL + withExperiment("clinic.html", comparison));
    expect(inClinic.regimens).toEqual((await run(comparison)).regimens);
  });
});
