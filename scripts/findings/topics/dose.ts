import { table } from "../../markdown.ts";
import { minus } from "../../reproduce/evidence.ts";
import { daysToBalance, odi, study, TO_BALANCE } from "../study.ts";
import { claim, descending, shown } from "../wording.ts";

export async function dose(): Promise<string> {
  const { at, axes, link } = await study("dose", { ...TO_BALANCE, "phases[2].duration": "14 d" });
  const [doses = []] = axes;
  const days = (hours: number) => daysToBalance(at(hours));
  const later = (hours: number) => odi(at(hours), 2);

  const sooner = claim("reach balance sooner", descending(...doses.map(days)));
  const further = claim("overshoot further", descending(...doses.map(later)));
  const gain = claim("gain only", descending(days(0), days(2)));
  const disagree = claim("Trials disagree", descending(days(2), days(6)));
  const rows = doses.map((hours) => [
    hours === 0 ? "none" : `${hours} h`,
    shown(days(hours), 1),
    shown(later(hours)),
  ]);

  return `## Dose

**More hours a day ${sooner}, and ${further}.** Two hours of patching ${gain}
${shown(minus(days(0), days(2)), 1, " days")} on glasses alone, which always get there in the end. ${disagree}: they
found 2 h as good as 6 h, and glasses enough in 27% of cases.

${table(["Patch a day", "Days to balance", "ODI after two weeks more"], rows)}

File: ${link}.`;
}
