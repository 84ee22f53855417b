import { table } from "../../markdown.ts";
import { best, mean, over } from "../../reproduce/evidence.ts";
import { recoveryRate, study, USUAL } from "../study.ts";
import { claim, descending, shown, surely } from "../wording.ts";

const VIEWING = { ...USUAL, "phases[1].duration": "100 h", "phases[1].schedule": undefined };
/** The map's seeds are 1 to 3. */
const FRESH = { ...VIEWING, seed: 4 };

export async function dichoptic(): Promise<string> {
  const map = await study("dichoptic-map", { ...VIEWING, seed: 1, "sweep.repeats": 3 });
  const fresh = await study("dichoptic-fresh-seeds", { ...FRESH, "phases[1].mask.width": 10 });
  const rivals = await study("patch-and-glasses", FRESH);
  const [widths = []] = map.axes;
  const rate = (width: number, contrast: number) => recoveryRate(map.at(width, contrast), 1);
  const top = rate(10, 0.3);
  const neighbours = [rate(3, 0.3), rate(30, 0.3), rate(10, 0.2), rate(10, 0.45)];

  const fastest = claim(
    "A contrast of 0.3 with a mask width of 10 recovers fastest",
    mean(top.values) === mean(best(map.points.map((point) => recoveryRate(point, 1))).values),
  );
  const broad = claim(
    "the peak is broad",
    ...neighbours.map((neighbour) => mean(over(neighbour, top).values) > 3 / 4),
  );
  const cliff = claim(
    "Above a contrast of 0.45 there is a cliff",
    ...widths.map((width) => mean(over(rate(width, 0.6), rate(width, 0.45)).values) < 1 / 2),
  );
  const harm = claim(
    "beyond it narrow masks do harm",
    ...[rate(3, 0.8), rate(3, 1), rate(10, 0.8), rate(10, 1)].map((each) =>
      surely(each, { below: 0 }),
    ),
  );
  const chosen = recoveryRate(fresh.at(0.3), 1);
  const patch = recoveryRate(rivals.at(0, 0.8), 1);
  const glasses = recoveryRate(rivals.at(1, 0.1), 1);
  const beats = claim("That beats", descending(chosen, patch), descending(chosen, glasses));
  const rows = [0, 0.3, 0.45, 0.6, 1].map((contrast) => [
    String(contrast),
    shown(rate(10, contrast)),
    shown(rate(90, contrast)),
  ]);

  return `## The best dichoptic setting

**${fastest}**, as in the manuscript, and ${broad}.
${cliff}, and ${harm}. The table gives
the recovery in ODI per day, over 100 h of unbroken viewing.

${table(["Fellow eye's contrast", "Mask width 10", "Mask width 90"], rows)}

On five seeds that had no part in choosing it, that setting gives ${shown(chosen)}. ${beats} a
full-time patch, at ${shown(patch)}, and glasses, at ${shown(glasses)}, on the same seeds.
[A comparison](comparisons.md#find-the-best-setting) makes this search for other deficits.

Files: ${map.link},
${fresh.link},
${rivals.link}. In the last, the patch is contrast 0 with
noise 0.8, and glasses are contrast 1 with noise 0.1.`;
}
