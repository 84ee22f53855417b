/** Stills in Node, with no browser. See docs/api.md. */
import type { Images } from "./albums.ts";
import { type AnySource, check, forEngine, parse } from "./documents.ts";
import { requestStill } from "./still-thread.ts";

export interface FigureOptions {
  /** Names, as in the element's `plots`. Without them, the figure's usual plots. */
  plots?: string[] | undefined;
  /** In place of the document's. */
  seed?: number | undefined;
  images?: Images | undefined;
  signal?: AbortSignal | undefined;
}

/** A `File` loses its name on its way to another thread. */
const postable = async (image: Images[number]) =>
  image instanceof File
    ? { name: image.name, bytes: new Uint8Array(await image.arrayBuffer()) }
    : image;

async function subjectOf(source: AnySource | { preset: string }) {
  const isText = typeof source === "string" || source instanceof Uint8Array;
  if (!isText && "preset" in source) return { preset: source.preset };
  await check(source);
  return { experiment: JSON.stringify(isText ? await parse(source) : forEngine(source)) };
}

/** The SVG of a document or a preset, once it has run. Bad input rejects with an `InputError`. */
export async function figure(
  source: AnySource | { preset: string },
  options: FigureOptions = {},
): Promise<string> {
  const attributes = {
    ...(await subjectOf(source)),
    plots: options.plots?.join(" "),
    seed: options.seed?.toString(),
  };
  const images = options.images && (await Promise.all(options.images.map(postable)));
  return (await requestStill({ attributes, images }, options.signal)).svg;
}
