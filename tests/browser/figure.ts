/** Ways to watch a `<bcm-lab>` from a test. */
import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Locator, type Page } from "@playwright/test";

/** Call before `goto`. Collects the page's results, refusals and uncaught errors. */
export async function watch(page: Page) {
  const [results, refusals, errors] = [[], [], []];
  await page.exposeFunction("heardResult", (result) => results.push(result));
  await page.exposeFunction("heardRefusal", (message) => refusals.push(message));
  await page.addInitScript(`
    addEventListener("bcm-done", ({ detail }) => heardResult({ ...detail, state: undefined }));
    addEventListener("bcm-error", ({ detail }) => heardRefusal(detail.message));`);
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));

  /** The result of the run that `action` brings about. */
  async function resultOf(action: () => Promise<unknown>) {
    const before = results.length;
    await action();
    await expect.poll(() => results.length, { timeout: 90_000, intervals: [100] }).toBe(before + 1);
    return results[before];
  }
  return { results, refusals, errors, resultOf };
}

export const withExperiment = (page: string, experiment: object) =>
  `${page}#experiment=${encodeURIComponent(JSON.stringify(experiment))}`;

export const press = (scope: Page | Locator, name: string) =>
  scope.getByRole("button", { name, exact: true }).click();

/** Types into the number beside a slider. */
export async function enter(scope: Page | Locator, label: string, value: number | string) {
  const box = scope.getByRole("textbox", { name: `${label}, as a number`, exact: true });
  await box.fill(String(value));
  await box.press("Enter");
}

export async function expectAccessible(page: Page) {
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    // No page here has frames, so axe need not open a second page to join their results.
    const axe = new AxeBuilder({ page }).setLegacyMode();
    if (colorScheme === "dark") axe.withRules(["color-contrast", "link-in-text-block"]);
    const { violations } = await axe.analyze();
    expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
  }
}
