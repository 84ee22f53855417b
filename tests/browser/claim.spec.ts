import { expect, test } from "@playwright/test";
import { readFileSync } from "node:fs";
import { enter, expectAccessible, press, watch, withExperiment } from "./figure.ts";

const closed = (noise) => ({
  neurons: 4,
  model: { eta: 2e-5 },
  phases: [{ duration: "4 h" }, { duration: "4 h", left: { contrast: 0, noise } }],
});
const CLAIM = {
  kind: "claim",
  statement: "<b>Noise</b> wears a closed eye down.",
  source: "doi:10.1038/16922",
  repeats: 3,
  conditions: { sutured: closed(2), silenced: closed(0) },
  tests: [{ measure: "response_left", of: "sutured", minus: "silenced", below: 0 }],
};

test("a claim in a link runs in the Lab, can be changed, and opens again from its result", async ({
  page,
}) => {
  const { resultOf, errors } = await watch(page);
  const first = await resultOf(() => page.goto(withExperiment("lab.html", CLAIM)));
  const view = page.locator("bcm-claim-view");
  expect(first.verdict).toBe("holds");
  await expect(view.getByRole("paragraph").getByText(CLAIM.statement)).toBeVisible();
  await expect(view.getByText("Its one test holds (seeds 1 to 3).")).toBeVisible();
  await expect(view.getByRole("link", { name: CLAIM.source })).toHaveAttribute("href", /doi\.org/);
  await expectAccessible(page);

  expect((await resultOf(() => press(view, "5"))).tests[0].values.slice(0, 3)).toEqual(
    first.tests[0].values,
  );
  await view.getByRole("combobox", { name: "Another setting" }).selectOption("Threshold memory");
  const changed = await resultOf(() => enter(view, "Threshold memory", 2));
  expect(changed.claim.conditions.silenced.model.tau).toBe(120);
  await expect(view.getByText("Each condition has model.tau 2 min")).toBeVisible();
  await expect.poll(() => decodeURIComponent(page.url())).toContain('"tau":"2 min"');

  const [saved] = await Promise.all([page.waitForEvent("download"), press(view, "Save JSON")]);
  const text = readFileSync(await saved.path(), "utf8").replace(
    /"version":"[^"]*"/,
    '"version":"0.0.9"',
  );
  await page.getByRole("button", { name: "Files" }).click();
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByText("Open an experiment or result").click(),
  ]);
  const buffer = Buffer.from(text);
  const opened = await resultOf(() =>
    chooser.setFiles({ name: "claim.json", mimeType: "application/json", buffer }),
  );
  expect(opened).toEqual({ ...changed, version: "0.0.9", state: undefined });
  expect(errors).toEqual([]);
});

test("a faulty claim shows its refusal, and no verdict", async ({ page }) => {
  const tests = [{ ...CLAIM.tests[0], of: "suture" }];
  await page.goto(withExperiment("lab.html", { ...CLAIM, tests }));
  await expect(page.getByRole("alert")).toContainText('Did you mean "sutured"?');
  await expect(page.locator(".badge")).toHaveCount(0);
});

test("a card's verdict is stored, reruns to the same numbers, and is withdrawn for other photographs", async ({
  page,
}) => {
  const { results } = await watch(page);
  await page.goto("figures.html#masks");
  const card = page.locator("#masks");
  const claim = card.locator("bcm-claim-view").last();
  await expect(claim.getByText("2 of 2 tests hold (seeds 1 to 5, computed ahead).")).toBeVisible();
  await expect(card.getByText(/fig:contrast_mask_treatment/)).toBeVisible();
  await claim.getByText("See the tests").click();
  const numbers = await claim.getByRole("table").innerText();

  await press(claim, "Run it here");
  await expect(claim.getByText("2 of 2 tests hold (seeds 1 to 5).")).toBeVisible({
    timeout: 90_000,
  });
  expect(await claim.getByRole("table").innerText()).toBe(numbers);
  expect(results.filter((result) => "verdict" in result)).toEqual([]);

  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    press(claim, "Your own photographs…"),
  ]);
  await chooser.setFiles("images/grass.jpg");
  await expect(card.getByText("No verdict yet")).toBeVisible();
  await expect(claim.getByText("(seeds 1 to 5, on other photographs)")).toBeVisible();
  await expect(card.getByText(/computed ahead/i)).toHaveCount(0);
});
