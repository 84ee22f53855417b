/** A legend drawn into a picture. On the page it is HTML. */
import { type LegendItem, SWATCH } from "../plots/legend.ts";
import type { Surface } from "../plots/surface.ts";

export const LEGEND_ROW = 18;

/** Where each item goes, in rows no wider than the surface. */
export function placeLegend(surface: Surface, items: LegendItem[]) {
  let [x, y] = [0, LEGEND_ROW / 2];
  return items.map((item) => {
    const width = SWATCH + 5 + surface.measure(item.label);
    if (x > 0 && x + width > surface.width) [x, y] = [0, y + LEGEND_ROW];
    const place = { item, x, y };
    x += width + 14;
    return place;
  });
}

export function drawLegendItem(surface: Surface, item: LegendItem, x: number, y: number): void {
  const { colour, dash, shape, mark = "line" } = item;
  const ends = [x, x + SWATCH].map((end) => [end, y] as const);
  if (mark === "line") surface.line(ends, { colour, dash, width: 2.5 });
  else if (mark === "block") surface.rectangle(x + 2, y - 4, 14, 8, { colour, opacity: 0.5 });
  else surface.dot(x + SWATCH / 2, y, 3.5, { colour, shape, width: 1.5, hollow: mark === "ring" });
  surface.text(item.label, x + SWATCH + 5, y, {
    colour: "ink",
    maxWidth: surface.width - x - SWATCH - 5,
  });
}
