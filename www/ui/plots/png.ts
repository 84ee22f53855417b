import { drawLegendItem, LEGEND_ROW, type LegendItem, placeLegend } from "./legend.ts";
import { Surface } from "./surface.ts";

const SCALE = 3;
const MARGIN = 16;
const HEADING = 24;
const CAPTION_ROW = 15;

export interface Picture {
  heading: string;
  legend: LegendItem[];
  /** What a reader must know who sees the picture without its page. */
  caption: string;
  width: number;
  height: number;
  theme: CSSStyleDeclaration;
  draw(surface: Surface): void;
}

/** Draws a plot afresh at print resolution, between its heading and legend and its caption. */
export async function toPng(picture: Picture): Promise<Blob> {
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("2d");
  if (!context) throw new Error("This browser cannot draw on a canvas.");
  const surface = new Surface(context, picture.width, picture.height, picture.theme);
  const legend = placeLegend(surface, picture.legend);
  const above = HEADING + (legend.at(-1)?.y ?? 0) + LEGEND_ROW / 2;
  const caption = surface.wrap(picture.caption);
  const below = caption.length && CAPTION_ROW * (caption.length + 0.5);

  canvas.width = SCALE * (picture.width + 2 * MARGIN);
  canvas.height = SCALE * (picture.height + above + below + 2 * MARGIN);
  surface.rectangle(0, 0, canvas.width, canvas.height, { colour: "card" });
  context.setTransform(SCALE, 0, 0, SCALE, SCALE * MARGIN, SCALE * MARGIN);
  const lettering = { colour: "ink", size: 14, weight: 650, maxWidth: picture.width };
  surface.text(picture.heading, 0, 8, lettering);
  for (const { item, x, y } of legend) drawLegendItem(surface, item, x, HEADING + y);
  context.translate(0, above);
  picture.draw(surface);
  caption.forEach((line, row) => {
    surface.text(line, 0, picture.height + CAPTION_ROW * (row + 1), { colour: "ink" });
  });

  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error("This browser could not make the picture.");
  return blob;
}
