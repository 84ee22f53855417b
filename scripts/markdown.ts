/** What the generated pages of docs/ have in common. */
import { readFile, writeFile } from "node:fs/promises";
import { format, resolveConfig } from "prettier";
import { formatFixed } from "../www/data/format.ts";
import type { Interval } from "../www/engine/index.ts";
import { BuildError } from "./shell.ts";

const GENERATED = /(?<=<!-- Written by .* -->\n)[^]*(?=<!-- End of the written part\. -->)/;

export function table(columns: string[], rows: string[][]): string {
  const lines = [columns, columns.map(() => "---"), ...rows];
  return lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** As in "2.9 days (1.4 to 4.4)". */
export function formatInterval({ mean, low, high }: Interval, decimals: number, unit = ""): string {
  const fixed = (value: number) => formatFixed(value, decimals);
  return `${fixed(mean)}${unit} (${fixed(low)} to ${fixed(high)})`;
}

export async function writePage(filepath: string, text: string): Promise<void> {
  await writeFile(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}

/** A page that is written by hand, but for one part between two comments. */
export async function readMarkedPage(filepath: string): Promise<string> {
  const page = await readFile(filepath, "utf8");
  if (GENERATED.test(page)) return page;
  throw new BuildError(`${filepath} has lost the comments that mark where its tables go.`);
}

export async function writeGeneratedPart(filepath: string, text: string): Promise<void> {
  await writePage(
    filepath,
    (await readMarkedPage(filepath)).replace(GENERATED, () => `\n${text}\n\n`),
  );
}
