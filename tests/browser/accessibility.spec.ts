import { expect } from "@playwright/test";
import { expectAccessible } from "./figure.ts";
import { BRIEF, heard, linkTo, PAGES, test } from "./host-page.ts";

for (const name of [...PAGES, "embed.html"]) {
  test(`${name} has no axe violations, light or dark`, async ({ page }) => {
    await page.goto(name);
    if (!name.startsWith("worksheet"))
      await expect(page.locator("bcm-lab button").first()).toBeVisible();
    await page.waitForLoadState("networkidle");
    await expectAccessible(page);
  });
}

test("a finished run and its Embed dialog have no axe violations", async ({ page }) => {
  await page.goto(linkTo(BRIEF));
  await heard(page, "bcm-done");
  await page.getByRole("button", { name: "Embed" }).click();
  await expect(page.getByRole("dialog").locator("canvas").first()).toBeVisible();
  await expectAccessible(page);
});

test("a treatment can be chosen, read as a table and embedded by keyboard alone", async ({
  page,
}) => {
  async function press(name) {
    const target = page.getByRole("button", { name, exact: true });
    for (
      let stop = 0;
      stop < 100 && !(await target.evaluate((one) => one.matches(":focus")));
      stop++
    ) {
      await page.keyboard.press("Tab");
    }
    await expect(target).toBeFocused();
    await page.keyboard.press("Enter");
  }
  await page.goto(linkTo(BRIEF));
  await heard(page, "bcm-done");
  await press("Atropine");
  expect((await heard(page, "bcm-done", 1)).phases[1].name).toBe("atropine");
  await press("Data and export: Ocular dominance");
  await press("Show as a table");
  await expect(page.getByRole("table")).toContainText("ODI");
  await press("Embed");
  await expect(page.getByRole("dialog")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("button", { name: "Embed" })).toBeFocused();
});
