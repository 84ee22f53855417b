import { expect } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { BRIEF, expectBriefResult, figure, heard, script, test } from "./host-page.ts";

const TYPED_USE = `
import { run, type ExperimentDocument } from "bcm-lab";
import "bcm-lab/element";
const experiment: ExperimentDocument = ${JSON.stringify(BRIEF)};
console.log(JSON.stringify(await run(experiment, { onProgress: ({ fraction }) => fraction.toFixed() })));
export const preset = () => document.querySelector("bcm-lab")?.preset;
// @ts-expect-error A phase needs a duration.
export const wrong: ExperimentDocument = { phases: [{ name: "endless" }] };
`;

const shell = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 28 });

/** Each gives what to pass to `npm install`. */
const SOURCES = {
  "npm pack"(folder) {
    // The test run has just built what `prepare` would.
    const name = shell(".", "npm", "pack", "--ignore-scripts", "--pack-destination", folder);
    return join(folder, name.trim());
  },

  "a git URL"(folder) {
    const repository = join(folder, "repository");
    const files = shell(".", "git", "ls-files", "-co", "--exclude-standard").split("\n");
    for (const file of files.filter(existsSync)) cpSync(file, join(repository, file));
    const git = (...args) => shell(repository, "git", ...args);
    git("init");
    git("add", "--all");
    git(
      "-c",
      "user.name=Test",
      "-c",
      "user.email=test@example.org",
      "commit",
      "--no-verify",
      "-m",
      "Copy",
    );
    return `git+${pathToFileURL(repository).href}`;
  },
};

let folder;
test.beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), "bcm-lab-"))));
test.afterEach(() => rmSync(folder, { recursive: true, force: true }));

for (const [name, makeSource] of Object.entries(SOURCES)) {
  // From git, npm builds the package afresh.
  const tag = name === "a git URL" ? " @slow" : "";
  test(`installed from ${name}, the command, the typed API and the element all run${tag}`, async ({
    page,
    server,
  }) => {
    test.slow();
    const project = join(folder, "project");
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), '{ "type": "module" }');
    shell(project, "npm", "install", "--prefer-offline", "--no-audit", makeSource(folder));

    const command = join(project, "node_modules/.bin/bcm-lab");
    const { phases } = JSON.parse(shell(project, command, "run", "--preset", "patch"));
    const [deficit, treated] = phases.map(({ odi }) => odi.reduce((a, b) => a + b) / odi.length);
    expect(deficit).toBeGreaterThan(0.4);
    expect(treated).toBeLessThan(deficit - 0.3);

    writeFileSync(join(project, "use.ts"), TYPED_USE);
    shell(project, resolve("node_modules/.bin/tsc"), "--strict", "--module", "nodenext", "use.ts");
    await expectBriefResult(JSON.parse(shell(project, process.execPath, "use.js")));

    const files = {
      "index.html": `<!doctype html>${script("node_modules/bcm-lab/dist/")}${figure()}`,
    };
    await page.goto(await server({ root: project, files }));
    await expectBriefResult(await heard(page, "bcm-done"));
  });
}
