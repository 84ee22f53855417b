/** What a still costs beyond its run, through the command. */
import { execFileSync } from "node:child_process";
import { best, row } from "../report.ts";

const timed = (verb: string, preset: string) => () => {
  const start = performance.now();
  execFileSync(process.execPath, ["dist/command.js", verb, "--preset", preset], {
    stdio: "ignore",
  });
  return Promise.resolve((performance.now() - start) / 1000);
};

export async function stills(): Promise<void> {
  for (const preset of ["patch", "two-patterns", "sheet-squint"]) {
    const [run, still] = await best(timed("run", preset), timed("figure", preset));
    row(
      `The still of \`${preset}\`, against its run`,
      `${(still / run).toFixed(2)} times as long, or ${(still - run).toFixed(2)} s more`,
    );
  }
}
