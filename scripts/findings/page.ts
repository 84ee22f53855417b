/** The page, section by section. */
import { announce, BuildError } from "../shell.ts";
import { fingerprint } from "./fingerprint.ts";
import { dichoptic } from "./topics/dichoptic.ts";
import { dose } from "./topics/dose.ts";
import { introduction } from "./topics/introduction.ts";
import { sheet } from "./topics/sheet.ts";
import { squint } from "./topics/squint.ts";
import { stopping } from "./topics/stopping.ts";
import { taper } from "./topics/taper.ts";
import { unsupported } from "./wording.ts";

const TOPICS = [introduction, dose, taper, stopping, squint, dichoptic, sheet];

export async function page(): Promise<string> {
  const stamp = JSON.stringify(await fingerprint());
  const sections = [`<!-- Written by ./build.sh findings, from scripts/findings/. ${stamp} -->`];
  for (const topic of TOPICS) sections.push(await topic());
  if (unsupported.length > 0) {
    announce(sections.join("\n\n"));
    throw new BuildError(
      `The runs no longer support ${unsupported.join(", ")}. Reword scripts/findings/topics/.`,
    );
  }
  return sections.join("\n\n");
}
