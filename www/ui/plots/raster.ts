import { extent } from "./axes.ts";
import type { Picture } from "./surface.ts";

/** A grey picture, row by row. */
export interface Raster {
  width: number;
  height: number;
  values: ArrayLike<number> & Iterable<number>;
}

/** The values drawn as black and as white. */
export type Levels = readonly [black: number, white: number];

/** How far from zero a field's values go; 1 if they are all zero. */
export function reachOf(values: Float32Array): number {
  let reach = 0;
  for (const value of values) reach = Math.max(reach, Math.abs(value));
  return reach || 1;
}

/** One pixel for each value. Without levels it spans the values. */
export function toPicture({ width, height, values }: Raster, levels?: Levels): Picture {
  const [black, white] = levels ?? extent(values);
  const [gain, lift] = white > black ? [255 / (white - black), 0] : [0, 128];
  // A loop that meets only one type of array is several times as fast.
  const floats = values instanceof Float32Array ? values : new Float32Array(values);
  const data = new Uint8ClampedArray(4 * width * height).fill(255);
  for (let index = 0; index < floats.length; index++) {
    const grey = lift + gain * ((floats[index] ?? 0) - black);
    data[4 * index] = data[4 * index + 1] = data[4 * index + 2] = grey;
  }
  return { width, height, rgba: data };
}
