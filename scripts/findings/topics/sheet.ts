import { formatList } from "../../../www/data/format.ts";
import { type TreatmentName, treatmentPhase, treatments } from "../../../www/presets/amblyopia.ts";
import { table } from "../../markdown.ts";
import { mean } from "../../reproduce/evidence.ts";
import { odi, percentLeftTerritory, recoveryRate, study, USUAL } from "../study.ts";
import { descending, shown, shownAsShare } from "../wording.ts";

const NAMES = Object.keys(treatments) as TreatmentName[];

/** Each treatment as the Simulator first offers it, from the fastest to the slowest. */
async function ranked(document: string) {
  const runs = [];
  for (const name of NAMES) {
    const { at, link } = await study(document, USUAL, { treatment: treatmentPhase(name, {}) });
    runs.push({ name, link, point: at(2.5), rate: recoveryRate(at(2.5), 1) });
  }
  return runs.sort((a, b) => mean(b.rate.values) - mean(a.rate.values));
}

type Ranking = Awaited<ReturnType<typeof ranked>>;

/** Every pair in which the first is surely the faster. */
const surePairs = (ranking: Ranking) =>
  ranking.flatMap((a) =>
    ranking.filter((b) => descending(a.rate, b.rate)).map((b) => [a.name, b.name] as const),
  );

export async function sheet(): Promise<string> {
  const [apart, inSheet] = [await ranked("treatment-order"), await ranked("sheet-treatment-order")];
  const [pairs, sheetPairs] = [surePairs(apart), surePairs(inSheet)];
  const holds = (faster: string, slower: string) =>
    sheetPairs.some(([a, b]) => a === faster && b === slower);
  const reversed = pairs.filter(([a, b]) => holds(b, a));
  const lost = pairs.filter(([a, b]) => !holds(a, b) && !holds(b, a));
  const kept = pairs.length - reversed.length - lost.length;
  const answer =
    reversed.length > 0
      ? "The order does not wholly survive"
      : lost.length > 0
        ? "The order mostly survives"
        : "The order survives";
  const sentences = [
    `**${answer} in a sheet.** Of the ${pairs.length} pairs of treatments that 20 neurons put in a sure order, the sheet keeps ${kept}.`,
    reversed.length > 0 &&
      `In the sheet, ${formatList(reversed.map(([a, b]) => `“${b}” overtakes “${a}”`))}.`,
    lost.length > 0 && `It cannot tell ${formatList(lost.map(([a, b]) => `“${a}” from “${b}”`))}.`,
  ];
  const rows = apart.flatMap(({ name, rate }) =>
    inSheet
      .filter((each) => each.name === name)
      .map((own) => [
        name,
        shown(rate, 3),
        shown(own.rate, 3),
        shownAsShare(percentLeftTerritory(own.point, 1)),
      ]),
  );
  const [first, firstInSheet] = [apart[0], inSheet[0]];
  if (!first || !firstInSheet) return "";

  return `## The order of the treatments, in a sheet

Each treatment runs for 100 h with the Simulator's settings: a patch with noise 1, atropine with blur 4,
and a contrast of 0.3 without and with masks of width 10. The [sheet](model.md#a-sheet-of-cortex), which
is our addition, has 16 × 16 neurons. Rates are the fall in mean ODI per day.

${table(["Treatment", "20 neurons", "A sheet", "The left eye's territory afterwards"], rows)}

${sentences.filter(Boolean).join(" ")} The two do not start level: the deficit leaves
the sheet at a mean ODI of ${shown(odi(firstInSheet.point, 0))}, against ${shown(odi(first.point, 0))}. The sheet also sees
turned photographs, and its masks are drawn on their smaller squares.

Files: ${first.link} and ${firstInSheet.link}, with each
treatment in place of the patch.`;
}
