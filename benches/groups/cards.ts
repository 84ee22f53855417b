/** Every card of the Figures page on its full grid, once. */
import { asDocument } from "../../www/data/settings.ts";
import { FIRST_VARIANT } from "../../www/presets/cards/card.ts";
import { cards as allCards } from "../../www/presets/cards/index.ts";
import type { Bench } from "../bench-page.ts";
import { row } from "../report.ts";

export async function cards({ call }: Bench): Promise<void> {
  const times: [string, number][] = [];
  for (const [name, card] of Object.entries(allCards)) {
    times.push([
      name,
      await call("sweep", asDocument(card.document({ ...FIRST_VARIANT, grid: "full" })), 2),
    ]);
  }
  const total = times.reduce((sum, [, seconds]) => sum + seconds, 0);
  const [name, longest] = times.reduce((a, b) => (b[1] > a[1] ? b : a));
  row(
    `All ${times.length} cards on their full grids, with two workers`,
    `${(total / 60).toFixed(1)} min; the longest is \`${name}\`, ${longest.toFixed(0)} s`,
  );
}
