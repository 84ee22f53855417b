import { expect, type Page, test } from "@playwright/test";
import { readFileSync } from "node:fs";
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
  const words = (await allWords(page)).replace(/\s+/g, " ");
  expect(words).toContain("no advice for any patient");
  expect(words).not.toMatch(/\p{Script=Greek}|\b(ODI|eta|tau|theta|jitter|seed|NaN|undefined)\b/u);
}

test("a clinician reads the answer, asks what parents ask, and prints it", async ({ page }) => {
  const { errors, resultOf } = await watch(page);
  const { regimens, verdict } = await resultOf(() => page.goto("clinic.html"));
  const [glasses, patch] = regimens.map(({ lines_gained }) => lines_gained.mean);
  expect(patch).toBeGreaterThan(glasses);
  const plot = page.locator("bcm-gain-plot");
  const firstScreen = [
    page.getByText(verdict.headline),
    plot,
    page.getByRole("slider", { name: "Age" }),
    page.getByText("never a child"),
  ];
  for (const part of firstScreen) await expect(part).toBeInViewport({ ratio: 1 });
  const drawn = (label) =>
    plot.evaluate((it, label) => it.table().rows.filter(([name]) => name === label), label);
  expect((await drawn("Patch 6 h a day")).at(-1).slice(1, 3)).toEqual([24, patch]);
  expect((await drawn("Published: PEDIG 2002")).map((row) => row[2])).toContain(3.16);

  for (const [question, curve] of [
    ["What if we start at 9, not 5?", "Starting at 9"],
    ["What if the patch is worn half as much?", "Half as much"],
    ["What if we stop now, at week 6?", "Stopping at week 6"],
  ]) {
    await press(page, question);
    await expect(page.locator(".reply")).toContainText(`against ${patch.toFixed(1)}`);
    const [changed, usual] = [await drawn(curve), await drawn("Patch 6 h a day")];
    expect(changed[10][2], question).toBeLessThan(usual[10][2]);
  }

  const fields = () => page.locator("bcm-field-grid").evaluate((grid) => grid.fields[0]?.[100]);
  await expect.poll(fields).toBeDefined();
  const atWeekSix = await fields();
  await enter(page, "Week", 0);
  await expect(page.getByRole("img", { name: /amblyopic eye is 4\.4 lines behind/ })).toBeVisible();
  await expect.poll(fields).not.toBe(atWeekSix);
  await enter(page, "Week", 24);
  await expect(page.getByText(`The gap is ${(4.4 - patch).toFixed(1)} lines`)).toBeVisible();

  await page.getByText("All 25 results").click();
  await expect(page.getByRole("link", { name: "Xiao 2022" }).first()).toHaveAttribute(
    "href",
    /pubmed.*34534556/,
  );
  await expectPlainWords(page);
  await expectAccessible(page);
  const sheets = (await page.pdf({ format: "Letter" }))
    .toString("latin1")
    .match(/\/Type \/Page\b/g);
  expect(sheets).toHaveLength(1);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByText("never a child")).toBeVisible();
  await page.emulateMedia({ media: "screen" });

  const older = await resultOf(() => enter(page, "Age", 12));
  expect(older.regimens[1].lines_gained.mean).toBeLessThan(patch);
  await press(page, "Manuscript’s neuron: model days");
  await expect(page.getByText("4 model weeks of treatment")).toBeVisible();
  expect(errors).toEqual([]);
});

test("the scorecard is rerun in the browser, to the stored numbers @slow", async ({ page }) => {
  const { resultOf } = await watch(page);
  await page.goto("clinic.html");
  await press(page, "Stop");
  await press(page, "With the manuscript’s neuron");
  await expect(page.getByText("The model does no better than the simple curve.")).toBeVisible();
  await press(page, "Our fitted model");
  const { trials } = await resultOf(() => press(page, "Rerun the trials here"));
  const stored = JSON.parse(readFileSync("data/fit.json", "utf8")).fitted.scorecard;
  trials.rows.forEach(({ model }, row) => expect(model).toBeCloseTo(stored.rows[row].model, 2));
});

test("a link of the first release compares in model days, and prints", async ({ page }) => {
  const { errors, resultOf } = await watch(page);
  await page.goto(clinic({}));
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

  await expectPlainWords(page);
  await expectAccessible(page);
  expect(errors).toEqual([]);
});

test("the best dichoptic setting is found and confirmed @slow", async ({ page }) => {
  test.slow();
  const { errors, results, resultOf } = await watch(page);
  const regimens = [{ type: "glasses" }];
  await resultOf(() => page.goto(clinic({ weeks: 1, follow_up_weeks: 1, regimens })));
  await press(page, "Find the best setting");
  await expect.poll(() => results.at(-1).best_setting, { timeout: 240_000 }).toBeDefined();

  const { top, harm } = results.at(-1).best_setting.regions;
  expect(top.contrast).toBeLessThan(0.5);
  expect(harm).toContainEqual(expect.objectContaining({ contrast: 1, width: 10 }));
  await expect(page.getByText(/^Confirmed on 5 fresh repeats/)).toBeVisible();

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
    figure.setAttribute("experiment", '{"kind":"comparison"}');
    figure.setAttribute("plots", "best-setting");
    figure.setAttribute("controls", "");
  });
  await expect(page.getByRole("progressbar")).toHaveAccessibleName("Trying settings");
  await expect(page.getByRole("heading", { level: 2 })).toHaveText(["Find the best setting"]);
  await expectPlainWords(page);
});

test("when the weights run away, the page gives the cause", async ({ page }) => {
  await page.goto(clinic({ child: { model: { rule: "hebb", eta: 1e-3 } } }));
  await expect(page.getByRole("alert")).toContainText("The weights ran away under treatment");
  await expect(page.getByRole("alert")).not.toContainText("Try again");
  await expectPlainWords(page);
});

test("the calibration of atropine is a card on the Figures page @slow", async ({ page }) => {
  const { results } = await watch(page);
  await page.goto("figures.html");
  await page.locator("#calibration bcm-lab").scrollIntoViewIfNeeded();
  const found = () => results.find(({ calibration }) => calibration)?.calibration;
  await expect.poll(found, { timeout: 100_000 }).toBeDefined();
  expect(found()[0].matches.length).toBeGreaterThan(0);
  for (const blur of found()[0].matches) expect(Math.abs(blur - 1.5)).toBeLessThan(0.75);
});
