import { CanvasSurface } from "../plots/canvas-surface.ts";
import type { Drawable } from "./still.ts";
import { captionOf, layOut, provenanceOf } from "./layout.ts";

const SCALE = 3;

/** A plot as it is on screen, drawn afresh at print resolution. */
export async function toPng(plot: Drawable, width: number): Promise<Blob> {
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("2d");
  if (!context) throw new Error("This browser cannot draw on a canvas.");
  const [surface, stills] = [
    new CanvasSurface(context, getComputedStyle(plot), false),
    [plot.still(false)],
  ];
  const { size, draw } = layOut(surface, stills, captionOf(stills, provenanceOf(plot)), width, 1);
  [canvas.width, canvas.height] = [SCALE * size[0], SCALE * size[1]];
  context.scale(SCALE, SCALE);
  draw();
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error("This browser could not make the picture.");
  return blob;
}
