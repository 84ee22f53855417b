import { html, svg } from "lit";
import { type Colour, cssColour } from "../styles/colours.ts";
import { outlineOf } from "./shapes.ts";
import type { Surface } from "./surface.ts";

export interface LegendItem {
  label: string;
  colour?: Colour;
  dash?: number[];
  mark?: "line" | "dot" | "ring" | "block";
  /** The outline of a ring. */
  shape?: number | undefined;
}

const SWATCH = 18;

export function swatch({ colour = "ink", dash = [], mark = "line", shape = 0 }: LegendItem) {
  const shapes = {
    line: svg`<path d="M0 5H18" stroke-width="2.5" stroke-dasharray=${dash.join(" ")} />`,
    dot: svg`<circle cx="9" cy="5" r="3" fill="currentColor" />`,
    ring: svg`<polygon points=${outlineOf(shape, [9, 5], 3.5).join(" ")} stroke-width="1.5" />`,
    block: svg`<rect x="2" y="1" width="14" height="8" fill="currentColor" fill-opacity="0.4" />`,
  };
  // Setting the property, unlike the style attribute, is allowed under a strict style-src.
  return html`<svg
    width=${SWATCH}
    height="10"
    fill="none"
    stroke="currentColor"
    aria-hidden="true"
    .style=${`flex: none; overflow: visible; color: ${cssColour(colour)}`}
  >
    ${shapes[mark]}
  </svg>`;
}

export const LEGEND_ROW = 18;

/** Where each item goes when the legend is drawn on a canvas, wrapping at its width. */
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
