/** Python environments of their own, for the tools that the tests and the benchmark try. */
import { createHash } from "node:crypto";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { announce, cacheDirectory, execute } from "./shell.ts";

/** The folder of an environment that has these packages, which are installed the first time. */
export function pythonWith(name: string, requirements: string[]): string {
  const digest = createHash("sha256").update(requirements.join()).digest("hex").slice(0, 8);
  const environment = join(cacheDirectory, `${name}-${digest}`);
  const finished = join(environment, "finished");
  if (!existsSync(finished)) {
    announce(
      `Installing ${requirements.join(", ")} into ${environment}. It needs Python 3.11 or later.`,
    );
    execute("python3", ["-m", "venv", environment]);
    execute(join(environment, "bin", "python"), [
      "-m",
      "pip",
      "install",
      "--quiet",
      ...requirements,
    ]);
    writeFileSync(finished, "");
  }
  return environment;
}
