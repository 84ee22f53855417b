/** The page, section by section. */
import { fingerprint } from "./fingerprint.ts";
import { dichoptic } from "./topics/dichoptic.ts";
import { dose } from "./topics/dose.ts";
import { introduction } from "./topics/introduction.ts";
import { sheet } from "./topics/sheet.ts";
import { squint } from "./topics/squint.ts";
import { stopping } from "./topics/stopping.ts";
import { taper } from "./topics/taper.ts";

const TOPICS = [introduction, dose, taper, stopping, squint, dichoptic, sheet];

export async function page(): Promise<string> {
  const stamp = JSON.stringify(await fingerprint());
  const sections = [`<!-- Written by ./build.sh findings, from scripts/findings/. ${stamp} -->`];
  for (const topic of TOPICS) sections.push(await topic());
  return sections.join("\n\n");
}
