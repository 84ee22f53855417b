/** Sets of photographs, numbered so that each is sent to a worker only once. */
import { platform } from "#platform";
import { BUNDLED_PHOTOGRAPHS } from "../generated/photographs.ts";
import { once } from "./async.ts";
import type { JpegFile, Photograph } from "./types.ts";

/** Photographs to learn from in place of the bundled ones. Reuse the array to reuse the work. */
export type Images = readonly Photograph[];

export interface Album {
  id: number;
  photographs: () => Promise<readonly (Photograph | JpegFile)[]>;
}

const readBundled = async (name: string): Promise<JpegFile> => ({
  name,
  bytes: await platform.readAsset(`images/${name}`),
});

const BUNDLED: Album = {
  id: 0,
  photographs: once(() => Promise.all(BUNDLED_PHOTOGRAPHS.map(readBundled))),
};

const known = new WeakMap<Images, { album: Album; contents: Images }>();
let lastId = BUNDLED.id;

export function albumOf(images: Images | undefined): Album {
  if (!images) return BUNDLED;
  const seen = known.get(images);
  const unchanged = seen?.contents.length === images.length;
  if (unchanged && seen.contents.every((each, index) => each === images[index])) return seen.album;
  const contents = [...images];
  const album = { id: ++lastId, photographs: () => Promise.resolve(contents) };
  known.set(images, { album, contents });
  return album;
}
