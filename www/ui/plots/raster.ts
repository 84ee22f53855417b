import { extent } from "./axes.ts";
import type { Surface } from "./surface.ts";

/** A grey picture, row by row. */
export interface Raster {
  width: number;
  height: number;
  values: ArrayLike<number> & Iterable<number>;
}

/** The values drawn as black and as white. */
export type Levels = readonly [black: number, white: number];

/** Makes a canvas with one pixel for each value. Without levels it spans the values. */
export function toCanvas({ width, height, values }: Raster, levels?: Levels): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const [black, white] = levels ?? extent(values);
  const image = new ImageData(width, height);
  const { data } = image;
  for (let index = 0; index < width * height; index++) {
    const grey = white > black ? (255 * ((values[index] ?? 0) - black)) / (white - black) : 128;
    data[4 * index] = data[4 * index + 1] = data[4 * index + 2] = grey;
    data[4 * index + 3] = 255;
  }
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return canvas;
}

/** Draws a picture, with square pixels when it is much enlarged and smoothly otherwise. */
export function drawPicture(
  { context }: Surface,
  picture: HTMLCanvasElement,
  box: readonly [x: number, y: number, width: number, height: number],
): void {
  context.imageSmoothingEnabled = box[2] * context.getTransform().a < 2 * picture.width;
  context.imageSmoothingQuality = "high";
  context.drawImage(picture, ...box);
}
