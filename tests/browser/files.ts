/** Ways to give a figure files from a test. */
import { readFileSync } from "node:fs";

export const current = (page) => page.locator("bcm-lab").evaluate((element) => element.current);

export const photograph = (name) => ({
  name,
  mimeType: "",
  buffer: readFileSync(`tests/photographs/${name}`),
});

export async function fromFiles(page, item) {
  await page.getByRole("button", { name: "Files" }).click();
  await page.getByRole("button", { name: item }).click();
}

export async function choose(page, click, files) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), click()]);
  await chooser.setFiles(files);
}

export async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await page.locator("bcm-lab").dispatchEvent("drop", { dataTransfer });
}
