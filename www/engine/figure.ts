/** Stills in Node, with no browser. See docs/api.md. */
import { Worker } from "node:worker_threads";
import type { Images } from "./albums.ts";
import { abortable } from "./async.ts";
import { type AnySource, forEngine, parse } from "./documents.ts";
import { CrashError, InputError } from "./errors.ts";

export interface FigureOptions {
  /** Names, as in the element's `plots`. Without them, the figure's usual plots. */
  plots?: string[] | undefined;
  /** In place of the document's. */
  seed?: number | undefined;
  images?: Images | undefined;
  signal?: AbortSignal | undefined;
}

/** What the thread that draws is asked, and what it answers. */
export interface StillRequest extends Omit<FigureOptions, "signal"> {
  preset?: string;
  experiment?: unknown;
}
export type StillReply =
  { svg: string } | { refusal: string; path?: string | undefined } | { failure: string };

/** A `File` loses its name on its way to another thread. */
const postable = async (image: Images[number]) =>
  image instanceof File
    ? { name: image.name, bytes: new Uint8Array(await image.arrayBuffer()) }
    : image;

/** The SVG of a document or a preset, once it has run. Bad input rejects with an `InputError`. */
export async function figure(
  source: AnySource | { preset: string },
  options: FigureOptions = {},
): Promise<string> {
  const { signal = new AbortController().signal, plots, seed } = options;
  const isText = typeof source === "string" || source instanceof Uint8Array;
  const subject =
    !isText && "preset" in source
      ? source
      : { experiment: isText ? await parse(source) : forEngine(source) };
  const images = options.images && (await Promise.all(options.images.map(postable)));
  const workerData: StillRequest = { ...subject, plots, seed, images };
  // The page's elements need a DOM in the global scope, which must not leak into the caller's.
  const thread = new Worker(new URL("figure-worker.js", import.meta.url), {
    workerData,
    execArgv: [],
  });
  const answered = new Promise<StillReply>((resolve, reject) => {
    thread.once("message", resolve).once("error", reject);
    thread.once("exit", () => reject(new CrashError("it ended with no picture")));
  });
  const reply = await abortable(answered, signal).finally(() => thread.terminate());
  if ("svg" in reply) return reply.svg;
  throw "refusal" in reply ? new InputError(reply.refusal, reply.path) : new Error(reply.failure);
}
