/** Sets of photographs, numbered so that each is sent to a worker only once. */
import { platform } from "#platform";
import { BUNDLED_PHOTOGRAPHS } from "../generated/photographs.ts";
import { once } from "./async.ts";
import { InputError } from "./errors.ts";
import { FIRST_PHOTOGRAPH } from "./first-photograph.ts";
import { type PictureFile, readPhotographs } from "./photographs.ts";
import type { JpegFile, Photograph } from "./types.ts";
import { wasmBytes } from "./wasm.ts";

/** Photographs to learn from in place of the bundled ones. Reuse the array to reuse the work. */
export type Images = readonly (Photograph | PictureFile)[];

export interface Album {
  id: number;
  photographs: () => Promise<readonly (Photograph | JpegFile)[]>;
}

/** Each is downloaded once, whether it is wanted alone or with the others. */
const BUNDLED_FILES = BUNDLED_PHOTOGRAPHS.map((name) =>
  once(async (): Promise<JpegFile> => ({
    name,
    bytes: await platform.readAsset(`images/${name}`),
  })),
);
const FIRST = BUNDLED_PHOTOGRAPHS.indexOf(FIRST_PHOTOGRAPH);

const BUNDLED: Album = {
  id: 0,
  photographs: once(async () => {
    // The first photograph and the wasm come before the others, which would delay them on a slow line.
    await Promise.all([BUNDLED_FILES[FIRST]?.(), wasmBytes()]);
    return Promise.all(BUNDLED_FILES.map((read) => read()));
  }),
};

/** Each stands for one bundled photograph alone, which can be had without downloading the rest. */
export const BUNDLED_ALONE = BUNDLED_FILES.map((): Images => []);
/** To learn from while the others download. */
export const FIRST_ALONE = BUNDLED_ALONE[FIRST];

const isDecoded = (image: Images[number]): image is Photograph => "pixels" in Object(image);

/** Anything else would fail inside a worker, and take its other runs with it. */
function wellFormed({ name, width, height, pixels }: Photograph): Photograph {
  const isSize = (side: number) => Number.isInteger(side) && side >= 0 && side < 2 ** 31;
  const isList = ArrayBuffer.isView(pixels) ? "length" in pixels : Array.isArray(pixels);
  if (typeof name === "string" && isSize(width) && isSize(height) && isList) {
    return { name, width, height, pixels: Uint8Array.from(pixels) };
  }
  const message =
    "A decoded photograph needs a name, a whole width and height, and a list of pixels.";
  throw new InputError(message, "images");
}

/** A run has no way to warn, so here an unusable picture is an error. */
async function readAll(images: Images): Promise<Photograph[]> {
  const files = images.filter((image): image is PictureFile => !isDecoded(image));
  const { photographs, problems } = await readPhotographs(files);
  if (problems.length > 0) throw new InputError(problems.join("\n"), "images");
  return [...images.filter(isDecoded).map(wellFormed), ...photographs];
}

const known = new WeakMap<Images, { album: Album; contents: Images }>();
let lastId = BUNDLED.id;

export function albumOf(images: Images | undefined): Album {
  if (!images) return BUNDLED;
  const alone = BUNDLED_ALONE.indexOf(images);
  const readAlone = BUNDLED_FILES[alone];
  if (readAlone) return { id: -1 - alone, photographs: async () => [await readAlone()] };
  if (!Array.isArray(images)) throw new InputError("images must be an array.", "images");
  const seen = known.get(images);
  const unchanged = seen?.contents.length === images.length;
  if (unchanged && seen.contents.every((each, index) => each === images[index])) return seen.album;
  const contents: Images = images.slice();
  const album = { id: ++lastId, photographs: once(() => readAll(contents)) };
  known.set(images, { album, contents });
  return album;
}
