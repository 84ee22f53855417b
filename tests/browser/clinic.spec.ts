import { expect, type Page, test } from "@playwright/test";
import { enter, expectAccessible, press, watch, withExperiment } from "./figure.ts";

test.use({ viewport: { width: 820, height: 1180 }, hasTouch: true });

const clinic = (settings: object) =>
  withExperiment("clinic.html", { format: 1, kind: "comparison", ...settings });

/** Every text, tooltip and name on the page, folded away or not. */
const allWords = (page: Page) =>
  page.locator("body *").evaluateAll((elements) =>
    elements
      .filter((element) => element.localName !== "style")
      .flatMap((element) => [
        ...[...element.childNodes].map((node) => (node instanceof Text ? node.data : "")),
        ...["title", "aria-label", "aria-description"].map((name) => element.getAttribute(name)),
      ])
      .join(" "),
  );

async function expectPlainWords(page: Page) {
  const words = await allWords(page);
  expect(words).toContain("no advice for any patient");
  expect(words).not.toMatch(/\p{Script=Greek}|\b(ODI|eta|tau|theta|jitter|seed|NaN|undefined)\b/u);
}

test("a clinician compares regimens, prints them, and looks further", async ({ page }) => {
  test.setTimeout(600_000);
  const { errors, results, resultOf } = await watch(page);
  /** These are a hundred runs each, so they get longer than one result usually does. */
  const study = async (label: string, name: string) => {
    await press(page, label);
    await expect.poll(() => name in results.at(-1), { timeout: 240_000 }).toBe(true);
    return results.at(-1)[name];
  };
  await page.goto("clinic.html");
  await press(page, "Stop");

  await press(page, "Remove Daily atropine");
  await page.getByLabel("Regimen 2").selectOption("Patch full time");
  await page.getByText("Length, follow-up").click();
  await enter(page, "Model weeks of follow-up", 1);
  await enter(page, "Model weeks of treatment", 1);
  await press(page, "Adjust Patch full time");
  await page.getByLabel("Stop when the eyes are balanced").check();
  const { outcomes, courses } = await resultOf(() => press(page, "Remove Dichoptic 1 h a day"));

  const [glasses, patch] = outcomes;
  expect(patch.odi_start).toEqual(glasses.odi_start);
  expect(new Set(patch.odi_start).size).toBe(3);
  patch.balance_day.forEach((day, repeat) => {
    expect(patch.hours_to_balance[repeat]).toBeCloseTo(24 * day, 3);
    expect(patch.stop_day[repeat]).toBe(Math.ceil(2 * day) / 2);
    expect(courses[1][repeat].day).toEqual(courses[0][repeat].day);
  });
  await expect(
    page.getByText(/^Patch full time \(stopped at balance\) balanced the eyes first/),
  ).toBeVisible();
  const glassesRow = page.getByRole("row", { name: /^Glasses alone Not reached within 14 days/ });
  await expect(glassesRow).toBeVisible();
  await expect(page.getByRole("img", { name: /Fellow eye: covered/ })).toBeVisible();
  expect(new URLSearchParams(page.url().split("#")[1]).get("experiment")).toContain(
    "stop_at_balance",
  );

  const sheets = (await page.pdf({ format: "Letter" }))
    .toString("latin1")
    .match(/\/Type \/Page\b/g);
  expect(sheets).toHaveLength(1);

  const { top, harm } = (await study("Find the best setting", "best_setting")).regions;
  expect(top.contrast).toBeLessThan(0.5);
  expect(harm).toContainEqual(expect.objectContaining({ contrast: 1, width: 10 }));
  await expect(page.getByText(/^Confirmed on 5 fresh repeats/)).toBeVisible();

  const calibration = await study("Calibrate atropine", "calibration");
  expect(calibration[0].matches.length).toBeGreaterThan(0);
  for (const blur of calibration[0].matches) expect(Math.abs(blur - 1.5)).toBeLessThan(0.75);

  const { ratios } = await study("Run the trials in the model", "trials");
  // Where the trial found daily and weekend atropine alike, the model has daily well ahead at first.
  expect(ratios.at(-1)[0].low).toBeGreaterThan(1);
  await expect(page.getByText("not yet computed")).toHaveCount(0);

  await expectPlainWords(page);
  await expectAccessible(page);
  expect(errors).toEqual([]);
});

test("a link to a squint leads with binocularity, and keeps a name as text", async ({ page }) => {
  const regimens = [{ type: "glasses", name: "<i>Mine</i>" }];
  await page.goto(clinic({ cause: "strabismic", weeks: 1, follow_up_weeks: 0, regimens }));
  await expect(page.getByText(/^<i>Mine<\/i> left \d+% of neurons binocular/)).toBeVisible();
  await expect(page.getByRole("columnheader").nth(1)).toHaveText("Binocular neurons on day 7");
  await expectPlainWords(page);
});

test("a link beyond the controls is refused, and one click starts afresh", async ({ page }) => {
  await page.goto(clinic({ regimens: [{ type: "patch", hours_per_day: 25 }] }));
  await expect(page.getByRole("alert")).toContainText("is 25, but must be a number from 0 to 24");
  await press(page, "Start a new comparison");
  await expect(page.getByLabel("Regimen 4")).toBeVisible();
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("one part can be shown alone, and starts by itself", async ({ page }) => {
  await page.goto("clinic.html");
  await page.locator("bcm-lab").evaluate((figure) => {
    figure.setAttribute("plots", "best-setting");
    figure.setAttribute("controls", "");
  });
  await expect(page.getByRole("progressbar")).toHaveAccessibleName("Trying settings");
  await expect(page.getByRole("heading", { level: 2 })).toHaveText(["Find the best setting"]);
  await expectPlainWords(page);
});

test("when the weights run away, the page gives the cause", async ({ page }) => {
  await page.goto("clinic.html");
  await page.locator("bcm-lab").evaluate((figure) => {
    // A grating gives every patch the same strong signal, which no threshold can keep up with.
    const stripes = (_, at) => 128 + 100 * Math.sin((at % 100) / 1.5);
    const pixels = Uint8Array.from({ length: 10_000 }, stripes);
    figure.images = [{ name: "stripes", width: 100, height: 100, pixels }];
  });
  await expect(page.getByRole("alert")).toContainText("The weights ran away");
  await expect(page.getByRole("alert")).not.toContainText("Try again");
  await expectPlainWords(page);
});
