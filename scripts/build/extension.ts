/** Puts the build inside the Quarto extension, which `quarto add` copies with nothing around it. */
import { cp, rm, writeFile } from "node:fs/promises";

const FOLDER = "_extensions/bcm-lab/dist";
const NOT_NEEDED = /(offline\.html|\.d\.ts)$/;

export async function fillExtension(): Promise<void> {
  await rm(FOLDER, { recursive: true, force: true });
  await cp("dist", FOLDER, { recursive: true, filter: (path) => !NOT_NEEDED.test(path) });
  await writeFile(`${FOLDER}/package.json`, '{ "type": "module" }\n');
}
