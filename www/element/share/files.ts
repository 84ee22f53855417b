/** Saved experiments and results. */
import { download, fileName } from "../../ui/download.ts";
import { downloaded } from "../../ui/later.ts";
import { isSettings, phasesOf, type Settings } from "../../data/settings.ts";
import { parse } from "../../engine/index.ts";
import { BUNDLED_PHOTOGRAPHS } from "../../generated/photographs.ts";

const LARGEST_DOCUMENT_MEGABYTES = 16;
/** A result holds every neuron's every sample, and so may be far larger than any experiment. */
const LARGEST_RESULT_MEGABYTES = 256;

export const STILL_NAME = /\.svg$/i;

export interface Saved {
  document: Settings;
  /** The names of the photographs it was run on, unless they were the bundled ones. */
  photographs: string[];
  /** The file's contents, if it was a result. */
  result?: Settings;
  /** Whether it is a picture, which names its photographs as a result does. */
  isStill?: boolean;
}

export function saveJson(from: EventTarget, title: string, value: unknown, indent?: number): void {
  const text = `${JSON.stringify(value, null, indent)}\n`;
  download(from, fileName(title, "json"), new Blob([text], { type: "application/json" }));
}

/** The names of a result's photographs; none if they are the bundled ones. */
function ownPhotographs({ images }: Settings): string[] {
  const names = (Array.isArray(images) ? images : [])
    .filter(isSettings)
    .map(({ name }) => String(name));
  return names.join() === BUNDLED_PHOTOGRAPHS.join() ? [] : names;
}

async function readJson(file: File): Promise<unknown> {
  const megabytes = file.size / 2 ** 20;
  if (megabytes <= LARGEST_DOCUMENT_MEGABYTES)
    return parse(new Uint8Array(await file.arrayBuffer()));
  const isResult = /^\{"format":\d+,"version":/.test(await file.slice(0, 40).text());
  if (isResult && megabytes <= LARGEST_RESULT_MEGABYTES) return JSON.parse(await file.text());
  const limit = isResult ? LARGEST_RESULT_MEGABYTES : LARGEST_DOCUMENT_MEGABYTES;
  throw new Error(`It is ${Math.ceil(megabytes)} MB; the limit is ${limit} MB.`);
}

async function readStill(file: File): Promise<Saved> {
  const { sourceIn } = await downloaded(import("../../ui/stills/svg.ts"));
  const { document, photographs } = (await parse(sourceIn(await file.text()))) as Settings;
  if (!isSettings(document)) throw new Error("The experiment in it is damaged.");
  return {
    document,
    photographs: Array.isArray(photographs) ? photographs.map(String) : [],
    isStill: true,
  };
}

export async function readSaved(file: File): Promise<Saved> {
  if (STILL_NAME.test(file.name)) return readStill(file);
  const contents = await readJson(file);
  if (!isSettings(contents)) throw new Error("It is neither an experiment nor a result.");
  // A sweep's result keeps its document as written, as well as with the defaults filled in.
  const inner = contents.document ?? contents.experiment;
  if (!("version" in contents) || !isSettings(inner))
    return { document: contents, photographs: [] };
  return { document: inner, photographs: ownPhotographs(contents), result: contents };
}

/** An experiment that takes up where a result left off, with more of its last phase. */
export function continuation(result: unknown): Settings | undefined {
  if (!isSettings(result) || !isSettings(result.state) || result.runaway) return undefined;
  if (!isSettings(result.experiment) || result.experiment.kind !== "images") return undefined;
  return {
    ...result.experiment,
    phases: phasesOf(result.experiment).slice(-1),
    start: result.state,
  };
}
