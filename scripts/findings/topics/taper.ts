import { table } from "../../markdown.ts";
import { minus, over } from "../../reproduce/evidence.ts";
import { BALANCE, daysToBalance, odi, PATCHED, study, TO_BALANCE } from "../study.ts";
import { claim, descending, shown, surely } from "../wording.ts";

const FOUR_WEEKS = { "phases[1].duration": "28 d" };

export async function taper(): Promise<string> {
  const whole = await study("taper", { ...PATCHED, ...FOUR_WEEKS }, { series: true });
  const stopped = await study("taper-to-balance", { ...TO_BALANCE, ...FOUR_WEEKS });
  const course = (from: number, to: number) => {
    const point = whole.at(from, to);
    const worn = point.runs.map(({ series }) => series?.measures.scheduled_time?.at(-1)?.mean);
    return {
      name: from === to ? `${from} h throughout` : `${from} h, falling to none`,
      days: daysToBalance(stopped.at(from, to)),
      end: odi(point, 1),
      worn: { values: worn.map(Number) },
    };
  };
  const [steady, early, light] = [course(6, 6), course(12, 0), course(6, 0)];
  const wornAbout = (share: number, { worn }: typeof steady) =>
    surely(over(worn, steady.worn), { above: 0.9 * share, below: 1.1 * share });

  const sooner = claim("work sooner when given early", descending(steady.days, early.days));
  const asMany = claim("about as many hours", wornAbout(1, early));
  const less = claim("overshoots a little less", descending(early.end, steady.end));
  const halves = claim("halves the hours", wornAbout(0.5, light));
  const balanced = claim("ends balanced", surely(light.end, { above: -BALANCE, below: BALANCE }));
  const cost = claim("at the cost of", descending(light.days, steady.days));
  const rows = [steady, early, light].map(({ name, days, end }) => [
    name,
    shown(days, 1),
    shown(end),
  ]);

  return `## Tapering

**The same hours ${sooner}.** A taper from 12 h to none takes ${asMany}
as a steady 6 h, and reaches balance ${shown(minus(steady.days, early.days), 1, " days")} sooner. It also ${less}.
A taper from 6 h ${halves} and ${balanced}, ${cost} ${shown(minus(light.days, steady.days), 1, " days")}.

${table(["Patch a day, over four weeks", "Days to balance", "ODI on day 28"], rows)}

Files: ${whole.link}, ${stopped.link}.`;
}
