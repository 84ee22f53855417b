/** The tools that lecturers put figures in, for `./build.sh test hosts`. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pythonWith } from "./python.ts";
import { cacheDirectory, execute, findProgram, installPackages } from "./shell.ts";

const FROM_PYPI = [
  "sphinx==9.0.4",
  "sphinx-book-theme==1.4.0",
  "myst-parser==5.2.1",
  "mkdocs-material==9.8.3",
  "nbconvert~=7.16",
  "ipykernel",
  "pandas",
];
const FROM_NPM = ["reveal.js@6.0.2", "myst-parser@1.7.3"];

/** The folders of the Python programs and of the npm packages. */
export function installHosts(): { programs: string; packages: string } {
  if (!findProgram("pandoc")) installPackages(["pandoc"], "to test Quarto's recipe");
  const prefix = join(cacheDirectory, `hosts-${FROM_NPM.join("-")}`);
  const packages = join(prefix, "node_modules");
  if (!existsSync(join(packages, ".package-lock.json"))) {
    execute("npm", [
      "install",
      "--prefix",
      prefix,
      "--ignore-scripts",
      "--no-audit",
      "--no-fund",
      ...FROM_NPM,
    ]);
  }
  return { programs: join(pythonWith("hosts", FROM_PYPI), "bin"), packages };
}
