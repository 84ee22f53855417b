import { table } from "../../markdown.ts";
import { minus } from "../../reproduce/evidence.ts";
import { PATCHED, percentBinocular, study } from "../study.ts";
import { claim, descending, shown, shownAsShare, tooCloseToCall } from "../wording.ts";

const COURSE = {
  ...PATCHED,
  "phases[1].duration": "14 d",
  "phases[1].schedule.hours_per_day": 6,
  "phases[2].duration": "14 d",
};

async function orders(name: string, offset: number, deficit: object) {
  const stated = { ...COURSE, "phases[0].jitter.mean_columns": offset, ...deficit };
  const { at, link } = await study(name, stated);
  return {
    link,
    untreated: percentBinocular(at(0, 0), 0),
    firstHalfway: percentBinocular(at(0, 0), 1),
    first: percentBinocular(at(0, 0), 2),
    late: percentBinocular(at(offset, 0), 2),
    never: percentBinocular(at(offset, offset), 2),
  };
}

export async function squint(): Promise<string> {
  const large = await orders("large-squint-order", 20, { "phases[0].left.blur": undefined });
  const small = await orders("squint-order", 9, { "phases[0].jitter.sd_columns": 9 });
  const others = [small.first, small.never];

  const first = claim(
    "A large squint is best corrected first",
    descending(large.first, large.late),
    descending(large.first, large.never),
  );
  const time = claim(
    "the time spent with straight eyes",
    tooCloseToCall(large.firstHalfway, large.late),
  );
  const noWorse = claim("does no worse uncorrected", !descending(small.first, small.never));
  const close = claim("too close to call", tooCloseToCall(small.first, small.never));
  const worse = claim("worse than either", ...others.map((other) => descending(other, small.late)));
  const row = (name: string, order: "untreated" | "first" | "late" | "never") => [
    name,
    shownAsShare(large[order]),
    shownAsShare(small[order]),
  ];

  return `## The order of squint correction

The course is two weeks of patching for 6 h a day, then two of glasses. The table gives the share of
binocular neurons.

${table(
  [
    "Squint corrected",
    "Large and steady: 20 pixels, no blur",
    "Small and varying: 9 ± 9, with blur",
  ],
  [
    row("(before any treatment)", "untreated"),
    row("before patching", "first"),
    row("after patching", "late"),
    row("never", "never"),
  ],
)}

**${first}**, by ${shown(minus(large.first, large.late), 0, " points")} on day 28. What seems to count
is ${time}: after two such weeks, the group corrected first stood at only
${shownAsShare(large.firstHalfway)}.

**A small, varying squint ${noWorse}.** Correcting it first and never correcting it
are ${close}, and correcting it late is ${worse}.
It ends ${shown(minus(small.first, small.late), 0, " points")} below correcting it first.
"Binocular" means only that both eyes drive a neuron about equally. The model does not test
stereopsis, which is a main reason to straighten eyes.

Files: ${large.link},
${small.link}. In both, the first axis is the squint during
patching and the second the squint afterwards.`;
}
