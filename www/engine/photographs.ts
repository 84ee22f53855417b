/** Turns people's own picture files into photographs, in a worker and on their own device. */
import { platform } from "#platform";
import { wrap } from "comlink";
import { abortable, once } from "./async.ts";
import type { Decoding, Note, Verdict } from "./decoding.ts";
import { InputError } from "./errors.ts";
import { isStray, looksLikePicture } from "./file-names.ts";
import type { Photograph } from "./types.ts";

const MOST_PHOTOGRAPHS = 64;
/** Many times what the largest picture allowed takes on a slow device. */
const PATIENCE_MILLISECONDS = 120_000;

/** A picture file: a `File` or `Blob`, or its bytes, with or without a name. */
export type PictureFile = Blob | Uint8Array | ArrayBuffer | { name: string; bytes: Uint8Array };

export interface ReadPhotographs {
  /** In the order of their names, so that the order of choosing changes no number. */
  photographs: Photograph[];
  /** For each picture that was left out, a sentence naming it, the cause and the cure. */
  problems: string[];
  /** For each file that could have meant something else, a sentence that says how it was read. */
  notes: string[];
}

interface Candidate {
  name: string;
  blob: Blob;
  /** Whether it was meant as a picture even if it proves to be empty, or text. */
  meant: boolean;
}

function toCandidate(file: PictureFile, index: number): Candidate {
  const { name, bytes } = Object(file) as { name?: unknown; bytes?: unknown };
  const contents: unknown = ArrayBuffer.isView(bytes) ? bytes : file;
  const isBytes = contents instanceof ArrayBuffer || ArrayBuffer.isView(contents);
  if (!isBytes && !(contents instanceof Blob)) {
    throw new InputError(`images[${index}] is no picture: give a File, a Blob or a file's bytes.`);
  }
  return {
    // A Mac stores an accent apart from its letter, which would sort the names in another order.
    name:
      typeof name === "string" ? name.normalize() : `image ${String(index + 1).padStart(2, "0")}`,
    blob: contents instanceof Blob ? contents : new Blob([contents as BlobPart]),
    meant: typeof name !== "string" || looksLikePicture(name),
  };
}

function checkCount(count: number): void {
  if (count <= MOST_PHOTOGRAPHS) return;
  throw new InputError(`There are ${count} photographs; the limit is ${MOST_PHOTOGRAPHS}.`);
}

const decoderBytes = once(() => platform.readAsset("bcm-lab-decoder.wasm"));

/** A worker of its own, because wasm gives back the memory of a large picture only by ending. */
class Decoder {
  private readonly life = new AbortController();
  private readonly thread = platform.startWorker((error) => this.life.abort(error));
  private readonly remote = wrap<Decoding>(this.thread.endpoint);

  private call<T>(request: Promise<T>): Promise<T> {
    const timer = setTimeout(() => this.life.abort(), PATIENCE_MILLISECONDS);
    return abortable(request, this.life.signal).finally(() => clearTimeout(timer));
  }

  async load(): Promise<void> {
    await this.call(this.remote.loadDecoder(await decoderBytes()));
  }

  async read({ name, blob }: Candidate): Promise<(Photograph | Verdict | Note)[]> {
    const tooLarge = await this.call(this.remote.checkFileSize(name, blob.size));
    if (tooLarge) return [tooLarge];
    return this.call(this.remote.decodeFile(name, await blob.arrayBuffer()));
  }

  end(): void {
    this.thread.terminate();
  }
}

/**
 * Reads picture files one at a time, passing over notes and strays such as `.DS_Store`. Any other
 * file that cannot be used becomes a problem, and the rest are kept.
 */
export async function readPhotographs(files: Iterable<PictureFile>): Promise<ReadPhotographs> {
  const candidates = Array.from(files, toCandidate)
    .filter(({ name }) => !isStray(name))
    .sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
  checkCount(candidates.filter(({ meant }) => meant).length);

  const found: ReadPhotographs = { photographs: [], problems: [], notes: [] };
  let decoder: Decoder | undefined;
  try {
    for (const file of candidates) {
      if (!decoder) {
        decoder = new Decoder();
        await decoder.load();
      }
      try {
        for (const page of await decoder.read(file)) {
          if ("pixels" in page) found.photographs.push(page);
          else if ("note" in page) found.notes.push(page.note);
          else if (file.meant || !page.mayBeNote) found.problems.push(page.message);
        }
      } catch {
        found.problems.push(
          `${file.name} could not be read: it may be damaged, or too large for this device. ` +
            "Export it again as a JPEG of about 800 × 600 pixels.",
        );
        decoder.end();
        decoder = undefined;
      }
      checkCount(found.photographs.length);
    }
  } finally {
    decoder?.end();
  }
  return found;
}
