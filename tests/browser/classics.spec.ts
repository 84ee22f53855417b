import { expect, test } from "@playwright/test";
import { readFileSync } from "node:fs";
import { enter, expectAccessible, press, watch } from "./figure.ts";

test.use({ viewport: { width: 360, height: 740 } });

test("a student predicts, sees the run, asks what if, and saves one file", async ({ page }) => {
  const { errors } = await watch(page);
  await page.goto("classics.html#closing-one-eye");
  const card = page.locator("#closing-one-eye");
  const choices = card.getByRole("group", { name: "Your prediction" }).getByRole("button");
  await expect(card.getByRole("img", { name: /left eye: closed for 6/ })).toBeVisible();
  await expect
    .poll(() => card.locator("bcm-lab").evaluate((lab) => lab.result?.verdict))
    .toBe("holds");
  await expect(
    card.getByText(/The model agrees|tests? holds?/).filter({ visible: true }),
  ).toHaveCount(0);
  const prediction = await choices.first().innerText();
  await choices.first().click();
  await expect(card.getByRole("status").filter({ hasText: "You predicted" })).toBeFocused();

  await expect(card.getByText("The model agrees.")).toBeVisible();
  await expect(card.getByRole("progressbar", { name: "The run" })).toHaveCount(0);
  const groups = () =>
    card
      .locator(".plots > *")
      .evaluateAll((plots) => plots.map((plot) => plot.table().rows.map((row) => row.at(-1))));
  const [closed, control] = await groups();
  expect([closed.indexOf(Math.max(...closed)), control.indexOf(Math.max(...control))]).toEqual([
    6, 3,
  ]);
  await expectAccessible(page);

  await enter(card, "Closed eye’s noise", 0);
  await expect(card.getByText(/with your changes \(Closed eye’s noise: 0\)/)).toBeVisible();
  await expect(card.getByText(/tests hold.*\(seeds 1 to 5\)/)).toBeVisible();
  await expect(card.getByText("It is too close to say whether the model agrees.")).toBeVisible();
  expect(await groups()).not.toEqual([closed, control]);

  const [file] = await Promise.all([page.waitForEvent("download"), press(card, "Save my answers")]);
  const [, original, changed, ...others] = readFileSync(await file.path(), "utf8")
    .trim()
    .split("\r\n");
  expect(original).toContain(prediction);
  expect([original, changed, others]).toEqual([
    expect.stringMatching(/as in the original,Holds/),
    expect.stringMatching(/noise: 0,Unresolved/),
    [],
  ]);
  expect(await page.evaluate(() => [localStorage.length, document.cookie])).toEqual([0, ""]);
  expect(errors).toEqual([]);
});

test("a lecturer skips the predictions, and a failure is shown as plainly as a success", async ({
  page,
}) => {
  await page.goto("classics.html#darkness");
  await press(page.locator("#darkness"), "For lecturers: skip all predictions");
  await expect(page.locator("#darkness").getByText("The model fails.")).toBeVisible();
  await expect(page.getByRole("group", { name: "Your prediction" })).toHaveCount(0);
  await expect(page.getByRole("row", { name: /Silenced retina/ })).toContainText(/Agrees.*Fails/);
});

test("the navigation and the scorecard fit a phone", async ({ page }) => {
  await page.goto("classics.html");
  for (const link of await page.getByRole("navigation", { name: "Site" }).getByRole("link").all())
    await expect(link).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test("the worksheet prints on two sheets, with no answers", async ({ page }) => {
  await page.goto("worksheet.html");
  await expect(page.getByRole("main")).not.toContainText("The model agrees");
  const pdf = (await page.pdf({ format: "Letter" })).toString("latin1");
  expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(2);
});
