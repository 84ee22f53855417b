/** Answers one shortcode of the Quarto extension, as JSON on the standard streams. */
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, readFile, rename, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { version } from "../../package.json";
import { readDocument } from "../command/arguments.ts";
import { namesIn } from "../element/names.ts";
import {
  ACTIONS,
  EMBED_ATTRIBUTES,
  type EmbedAttributes,
  openingTag,
} from "../element/share/snippets.ts";
import { InputError, messageOf } from "../engine/index.ts";
import { type Drawn, requestStill, type StillRequest } from "../engine/still-thread.ts";

interface Shortcode {
  /** What it gives with no `=`: a preset's name, or a file's. */
  names: string[];
  options: Record<string, string>;
  /** The folders of the page and of its project. */
  page: string;
  project: string;
}

const OPTIONS: string[] = EMBED_ATTRIBUTES.filter((name) => !/^(preset|experiment)$/.test(name));
const CHOICES: Record<string, readonly string[]> = {
  actions: ACTIONS,
  autorun: ["visible", "true", "false"],
  theme: ["light", "dark"],
};

function checkOptions(options: Shortcode["options"]): void {
  for (const [name, value] of Object.entries(options)) {
    if (!OPTIONS.includes(name))
      throw new InputError(`There is no option “${name}”. The choices are: ${OPTIONS.join(", ")}.`);
    const choices = CHOICES[name];
    if (!choices) continue;
    const words = name === "actions" ? namesIn(value) : [value];
    const wrong = words?.find((word) => !choices.includes(word));
    if (wrong !== undefined)
      throw new InputError(`${name} cannot be “${wrong}”. The choices are: ${choices.join(", ")}.`);
  }
}

async function subjectOf({ names, page, project }: Shortcode): Promise<EmbedAttributes> {
  const [name] = names;
  if (name === undefined || names.length > 1)
    throw new InputError(
      'Give one preset or file, as in {{< bcm-lab patch plots="fields odi" >}}.',
    );
  if (!/[./]/.test(name)) return { preset: name };
  const file = [join(page, name), name].find((path) => !name.startsWith("/") && existsSync(path));
  return { experiment: JSON.stringify(await readDocument([file ?? join(project, name)], {})) };
}

/** A book is rendered again and again, and a still depends only on its request and on this build. */
async function cachedStill(request: StillRequest, project: string) {
  const build = await readFile(new URL("figure-worker.js", import.meta.url));
  const key = createHash("sha256").update(build).update(JSON.stringify(request)).digest("hex");
  const folder = join(project, ".quarto", "bcm-lab");
  const [name, file] = [`bcm-lab-${key.slice(0, 12)}.svg`, join(folder, `${key}.json`)];
  if (!existsSync(file)) {
    const drawn = JSON.stringify(await requestStill(request));
    await mkdir(folder, { recursive: true });
    // An interrupted render must not leave half a file under the name that is trusted.
    await writeFile(`${file}.${process.pid}`, drawn);
    await rename(`${file}.${process.pid}`, file);
  }
  return { name, ...(JSON.parse(await readFile(file, "utf8")) as Drawn) };
}

async function answer(shortcode: Shortcode) {
  checkOptions(shortcode.options);
  const { autorun = "visible", ...options } = shortcode.options;
  const { plots, view, controls, seed, pace } = options;
  const subject = await subjectOf(shortcode);
  const attributes = { ...subject, view, controls, seed, pace, plots };
  const starts = autorun === "true" ? "" : autorun === "false" ? undefined : autorun;
  return {
    version,
    tag: openingTag({ ...subject, ...options, autorun: starts }),
    still: await cachedStill({ attributes, standsIn: true }, shortcode.project),
  };
}

const shortcode = JSON.parse(await text(process.stdin)) as Shortcode;
const reply = await answer(shortcode).catch((error: unknown) => ({ error: messageOf(error) }));
console.log(JSON.stringify(reply));
