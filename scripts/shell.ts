/** Running other programs. */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join, resolve } from "node:path";

export type Environment = Record<string, string>;

/** A failure that its message explains in full, so no stack is shown. */
export class BuildError extends Error {}

/** Where tools and compiled wasm are kept, shared by all of a user's checkouts. */
export const cacheDirectory = join(
  process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"),
  "bcm-lab",
);

const searchPath = [resolve("node_modules/.bin"), process.env.PATH].join(delimiter);

/** Progress goes to standard error, as `npm pack` prints its answer on standard output. */
export function announce(message: string): void {
  console.error(message);
}

/** Runs a program in view of the user, and throws if it fails. */
export function execute(program: string, args: string[], environment: Environment = {}): void {
  const { status, error } = spawnSync(program, args, {
    stdio: ["inherit", process.stderr, "inherit"],
    env: { ...process.env, PATH: searchPath, ...environment },
  });
  if (status !== 0) {
    throw new BuildError(`Failed: ${program} ${args.join(" ")}\n${error?.message ?? ""}`.trim());
  }
}

/** A program's standard output, or undefined if it is missing or fails. */
export function outputOf(program: string, args: string[]): string | undefined {
  const { status, stdout } = spawnSync(program, args, { encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

/** The full path of the first of these programs that is on the PATH. */
export function findProgram(...names: string[]): string | undefined {
  return names
    .flatMap((name) => searchPath.split(delimiter).map((directory) => join(directory, name)))
    .find((path) => existsSync(path));
}

/** The packages that conflict with these. */
function removedBy(packages: string[]): string[] {
  const plan = outputOf("apt-get", [
    "--simulate",
    "--no-install-recommends",
    "install",
    ...packages,
  ]);
  return [...(plan ?? "").matchAll(/^Remv (\S+)/gm)].flatMap(([, name]) => name ?? []);
}

/** Installs those Debian packages that are missing, having said which and why. It removes none. */
export function installPackages(packages: string[], purpose: string): void {
  const missing = packages.filter(
    (name) => outputOf("dpkg-query", ["-W", "-f=${db:Status-Status}", name]) !== "installed",
  );
  if (missing.length === 0) return;
  if (!findProgram("apt-get")) {
    throw new BuildError(`Please install ${missing.join(", ")} ${purpose}.`);
  }
  announce(`Installing the system packages ${missing.join(", ")} ${purpose}.`);
  const apt = (...args: string[]): void => {
    const command = ["DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", ...args];
    if (process.getuid?.() === 0) execute("env", command);
    else execute("sudo", ["env", ...command]);
  };
  apt("update");
  const removed = removedBy(missing);
  if (removed.length > 0) {
    throw new BuildError(
      `Installing ${missing.join(", ")} would remove ${removed.join(", ")}, so nothing was installed. ` +
        `If you can do without those, run: sudo apt-get install ${missing.join(" ")}`,
    );
  }
  apt("install", "-y", "--no-remove", "--no-install-recommends", ...missing);
}
