/** `./build.sh reproduce [SEEDS]`: tests every claim, and writes the tables of the reproduction page. */
import { readFile } from "node:fs/promises";
import { writePage } from "../markdown.ts";
import { announce, BuildError } from "../shell.ts";
import { Bench } from "./bench.ts";
import { type Claim, judge } from "./evidence.ts";
import { compareRates } from "./rates.ts";
import { rearingClaims } from "./rearing-claims.ts";
import { report, tally } from "./report.ts";
import { treatmentClaims } from "./treatment-claims.ts";

const PAGE = "docs/reproduction.md";
const GENERATED = /(?<=<!-- Written by .* -->\n)[^]*(?=<!-- End of the written part\. -->)/;
const SEEDS = { usual: 5, fewest: 3, most: 100 };
const RUNS_A_REPORT = 25;

export async function reproduce([asked]: string[], build: () => Promise<void>): Promise<void> {
  const seeds = Number(asked ?? SEEDS.usual);
  if (!Number.isInteger(seeds) || seeds < SEEDS.fewest || seeds > SEEDS.most) {
    const allowed = `a whole number from ${SEEDS.fewest} to ${SEEDS.most}`;
    throw new BuildError(`The number of seeds is "${asked}", but must be ${allowed}.`);
  }
  if (!GENERATED.test(await readFile(PAGE, "utf8"))) {
    throw new BuildError(`${PAGE} has lost the comments that mark where its tables go.`);
  }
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

  const tables = report({ seeds, treatments, rearing, rates });
  const page = (await readFile(PAGE, "utf8")).replace(GENERATED, () => `\n${tables}\n\n`);
  await writePage(PAGE, page);
  const { user, system } = process.cpuUsage();
  announce(`Treatments: ${tally(treatments)}.\nRearing: ${tally(rearing)}.`);
  announce(
    `Wrote ${PAGE} from ${bench.runs} runs, in ${((user + system) / 6e7).toFixed(1)} CPU-minutes.`,
  );
}
