/** `./build.sh reproduce [SEEDS]`: tests every claim, and writes the tables of the reproduction page. */
import { readMarkedPage, writeGeneratedPart } from "../markdown.ts";
import { announce, BuildError } from "../shell.ts";
import { Bench } from "./bench.ts";
import { type Claim, judge } from "./evidence.ts";
import { compareRates } from "./rates.ts";
import { rearingClaims } from "./rearing-claims.ts";
import { report, tally } from "./report.ts";
import { treatmentClaims } from "./treatment-claims.ts";

const PAGE = "docs/reproduction.md";
const SEEDS = { usual: 5, fewest: 3, most: 100 };
const RUNS_A_REPORT = 25;

export async function reproduce([asked]: string[], build: () => Promise<void>): Promise<void> {
  const seeds = Number(asked ?? SEEDS.usual);
  if (!Number.isInteger(seeds) || seeds < SEEDS.fewest || seeds > SEEDS.most) {
    const allowed = `a whole number from ${SEEDS.fewest} to ${SEEDS.most}`;
    throw new BuildError(`The number of seeds is "${asked}", but must be ${allowed}.`);
  }
  // Before the runs, which take minutes.
  await readMarkedPage(PAGE);
  await build();

  const bench = await Bench.open(seeds, (runs) => {
    if (runs % RUNS_A_REPORT === 0) announce(`${runs} runs done.`);
  });
  const judgeAll = (claims: Claim[]) => Promise.all(claims.map((claim) => judge(bench, claim)));
  const [treatments, rates, rearing] = await Promise.all([
    judgeAll(treatmentClaims),
    compareRates(bench),
    judgeAll(rearingClaims),
  ]);

  await writeGeneratedPart(PAGE, report({ seeds, treatments, rearing, rates }));
  const { user, system } = process.cpuUsage();
  announce(`Treatments: ${tally(treatments)}.\nRearing: ${tally(rearing)}.`);
  announce(
    `Wrote ${PAGE} from ${bench.runs} runs, in ${((user + system) / 6e7).toFixed(1)} CPU-minutes.`,
  );
}
