/** `./build.sh store`: computes the answers that are shown at once, and writes the docs' tables from them. */
import { rm, writeFile } from "node:fs/promises";
import { asDocument } from "../../www/data/settings.ts";
import { api } from "../api.ts";
import { announce } from "../shell.ts";
import { catalogue, openStore, STORE } from "./catalogue.ts";
import { writtenFromStore } from "./pages.ts";

/** With `onlyNew`, a file is kept if its document still needs the same runs. */
export async function computeStore(onlyNew: boolean): Promise<void> {
  const [{ files }, checkpoints] = [openStore(), new api.Checkpoints()];
  const due = catalogue.filter(({ name, key }) => !onlyNew || files[name]?.key !== key);
  for (const [at, { name, document, question, ...options }] of due.entries()) {
    announce(`${at + 1} of ${due.length}: ${name}`);
    const text = await api.runsToStore(asDocument(document), question, { ...options, checkpoints });
    await writeFile(`${STORE}/${name}.json`, text);
  }
  for (const name of Object.keys(files))
    if (!catalogue.some((entry) => entry.name === name)) await rm(`${STORE}/${name}.json`);
  for (const [file, text] of await writtenFromStore(openStore().answer))
    await writeFile(file, text);
}
