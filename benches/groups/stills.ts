/** What a still costs beyond its run, through the command. */
import { execFileSync } from "node:child_process";
import { best, row } from "../report.ts";
import { DEFAULT_EXPERIMENT } from "../workloads.ts";

/** The sheet's run is short, so that the difference is not lost in the scatter of its time. */
const DOCUMENTS = {
  "the default experiment": DEFAULT_EXPERIMENT,
  "a 16 × 16 sheet": { sheet: { side: 16 }, phases: [{ duration: "12 h" }] },
};

const timed = (verb: string, document: object) => () => {
  const start = performance.now();
  execFileSync(process.execPath, ["dist/command.js", verb, "-"], {
    input: JSON.stringify(document),
    stdio: ["pipe", "ignore", "ignore"],
  });
  return Promise.resolve((performance.now() - start) / 1000);
};

export async function stills(): Promise<void> {
  for (const [name, document] of Object.entries(DOCUMENTS)) {
    const [run, still] = await best(timed("run", document), timed("figure", document));
    row(
      `The still of ${name}, against its run`,
      `${(still / run).toFixed(2)} times as long, or ${(still - run).toFixed(1)} s more`,
    );
  }
}
