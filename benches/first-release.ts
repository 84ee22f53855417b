/** The first release, built beside this one from the repository's history. */
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { announce, cacheDirectory, execute } from "../scripts/shell.ts";

const COMMIT = "a5c375e";

/** The folder of its built site. */
export function firstRelease(): string {
  const folder = join(cacheDirectory, `release-${COMMIT}`);
  if (!existsSync(join(folder, "dist/bcm-lab-offline.html"))) {
    announce(`Building the first release in ${folder}.`);
    mkdirSync(folder, { recursive: true });
    execute("git", ["archive", "--output", `${folder}.tar`, COMMIT]);
    execute("tar", ["-xf", `${folder}.tar`, "-C", folder]);
    execute("bash", [join(folder, "build.sh")]);
  }
  return join(folder, "dist");
}
