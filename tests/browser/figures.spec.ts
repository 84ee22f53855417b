import { AxeBuilder } from "@axe-core/playwright";
import { expect, test } from "@playwright/test";
import { press, watch } from "./figure.ts";

// Low enough that only one card is in view at a time.
test.use({ viewport: { width: 1100, height: 420 } });

const show = (card) =>
  card.locator("bcm-lab").evaluate((lab) => lab.scrollIntoView({ block: "center" }));

const runsDone = async (card) =>
  Number(
    /^(?:Stopped at )?(\d+) (?:of|runs done)/.exec(await card.locator(".count").innerText())?.[1] ??
      0,
  );

test("a card starts in view, rests out of it, and draws its result", async ({ page }) => {
  const { resultOf, errors } = await watch(page);
  await page.goto("figures.html");
  const card = page.locator("#patch");
  await expect(card.getByText("12 runs to do")).toBeAttached();

  await show(card);
  await expect.poll(() => runsDone(card), { intervals: [50] }).toBeGreaterThan(0);
  await page.evaluate(() => scrollTo(0, 0));
  await expect(card.getByText(/^Stopped at [1-9]/)).toBeAttached();

  const result = await resultOf(() => show(card));
  const plot = card.locator("bcm-line-plot").last();
  const { rows, bands } = await plot.evaluate((it) => ({
    rows: it.table().rows,
    bands: it.references.filter(({ label }) => label),
  }));
  const rates = (name) => rows.filter(([series]) => series === name).map((row) => row[2]);
  const computed = result.points.map(({ phases }) => phases[1].measures.recovery_rate.mean);
  expect(rates("Computed here")).toEqual(computed);
  expect(rates("Published (read by eye)")).toEqual([0.11, 0.18, 0.2]);
  expect(bands).toMatchObject([{ label: "Best glasses" }]);
  expect(bands[0].low).toBeGreaterThan(0);
  expect(bands[0].high).toBeLessThan(computed.at(-1));

  const picture = () => plot.locator("canvas").evaluate((canvas) => canvas.toDataURL());
  const withRings = await picture();
  await card.getByRole("checkbox", { name: "Published" }).uncheck();
  await expect.poll(picture).not.toBe(withRings);

  expect((await new AxeBuilder({ page }).include("#patch").analyze()).violations).toEqual([]);
  await expect(page.locator("#binocular-recovery").getByText("4 runs to do")).toBeAttached();
  expect(errors).toEqual([]);
});

test("a card's switches change the document that the Lab is given", async ({ page }) => {
  await page.goto("figures.html#masks");
  const card = page.locator("#masks");
  const current = () => card.locator("bcm-lab").evaluate((lab) => lab.current);
  await expect(card.getByText(/with another neuron than its others/)).toBeVisible();
  expect((await current()).phases[1].model).toMatchObject({ floor: -1, orthogonalize: false });

  await press(card, "Same neuron for all");
  await card.getByRole("button", { name: /^Manuscript’s grid \(137 runs, about/ }).click();
  await expect(card.getByText(/of 137 runs/)).toBeVisible();
  await press(card, "Cancel");
  const chosen = await current();
  expect(chosen.phases[1].model).toEqual({ eta: 1e-6 });
  expect(chosen.sweep.axes).toMatchObject([{ points: 21 }, { values: [10, 30, 50, 70, 90] }]);

  await card.getByRole("link", { name: "Open in Lab" }).click();
  await expect(page.getByText("105 runs to do")).toBeVisible();
});

test("masks and jitter are shown as the engine makes them", async ({ page }) => {
  await page.goto("figures.html");
  await show(page.locator("#making-masks"));
  await expect(page.getByRole("img", { name: /White discs cover 5\d%/ })).toBeVisible();

  const jitter = page.locator("#making-jitter");
  await show(jitter);
  const wobble = jitter.getByRole("textbox", { name: /wobble/ });
  await wobble.fill("0");
  await wobble.press("Enter");
  await expect(jitter.getByRole("img", { name: /lies 9, 9, 9, 9 columns/ })).toBeVisible();
});

test("a card given another experiment drops its published values", async ({ page }) => {
  const { resultOf, refusals } = await watch(page);
  await page.goto("lab.html");
  const embed = (settings) =>
    page.locator("main").evaluate((main, given) => {
      const lab = Object.assign(document.createElement("bcm-lab"), given);
      main.replaceChildren(lab);
    }, settings);

  await embed({ preset: "figure-patch", plots: "recovery_rate rates" });
  await expect(page.getByText("Published (read by eye)")).toBeVisible();
  expect(refusals).toEqual([expect.stringContaining("There is no plot called “rates”")]);

  const sweep = { axes: [{ setting: "phases[0].right.noise", values: [0.1, 1] }] };
  const experiment = { neurons: 2, phases: [{ duration: "1 h" }], sweep };
  const result = await resultOf(() => embed({ preset: "figure-patch", experiment, autorun: true }));
  expect(result.points).toHaveLength(2);
  await expect(page.getByText("Published (read by eye)")).toHaveCount(0);
});
