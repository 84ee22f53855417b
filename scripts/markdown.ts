/** What the generated files of docs/ and data/ have in common. */
import { readFile } from "node:fs/promises";
import { format, resolveConfig } from "prettier";
import { BuildError } from "./shell.ts";

const GENERATED = /(?<=<!-- Written by .* -->\n)[^]*(?=<!-- End of the written part\. -->)/;

export function table(columns: string[], rows: string[][]): string {
  const lines = [columns, columns.map(() => "---"), ...rows];
  return lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

const formatted = async (filepath: string, text: string) =>
  format(text, { ...(await resolveConfig(filepath)), filepath });

/** JSON with its numbers to four figures. */
export const formatData = (filepath: string, value: unknown) =>
  formatted(
    filepath,
    JSON.stringify(value, (_, each: unknown) =>
      typeof each === "number" ? Number(each.toPrecision(4)) : each,
    ),
  );

/** A page that is written by hand, with new paragraphs between its two marking comments. */
export async function withGeneratedPart(filepath: string, paragraphs: string[]): Promise<string> {
  const page = await readFile(filepath, "utf8");
  if (!GENERATED.test(page))
    throw new BuildError(`${filepath} has lost the comments that mark where its tables go.`);
  return formatted(
    filepath,
    page.replace(GENERATED, () => `\n${paragraphs.join("\n\n")}\n\n`),
  );
}
