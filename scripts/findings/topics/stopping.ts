import { odi, study, TO_BALANCE } from "../study.ts";
import { claim, descending, shown, tooCloseToCall } from "../wording.ts";

export async function stopping(): Promise<string> {
  const followUp = { "phases[2].duration": "2 d", "phases[3].duration": "12 d" };
  const { at, link } = await study("stopping", { ...TO_BALANCE, ...followUp });
  const [glasses, without] = [at(0), at(2.5)];
  const [stop, twoDays, twoWeeks] = [odi(glasses, 1), odi(glasses, 2), odi(glasses, 3)];

  const rebounds = claim("An abrupt stop rebounds", descending(twoDays, stop));
  const undone = claim(
    "only glasses undo the rebound",
    descending(twoDays, twoWeeks),
    tooCloseToCall(twoWeeks, stop),
    descending(odi(without, 3), odi(without, 2)),
  );

  return `## Stopping

**${rebounds}, and ${undone}.** Two days after a full-time patch stops
at balance, the ODI is back at ${shown(twoDays)}, even with glasses. After two weeks it is
${shown(twoWeeks)} with glasses and ${shown(odi(without, 3))} without. The manuscript's neuron has no age, so it never
outgrows the risk of relapse.

File: ${link}.`;
}
