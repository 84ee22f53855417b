/** What a worker offers: it holds albums and runs, and advances a run when asked. */
import { transfer, transferHandlers } from "comlink";
import init, { Advance, AlbumBuilder, RunHandle } from "../generated/bcm_lab.js";
import type { AlbumHandle } from "../generated/bcm_lab.js";
import { decoding } from "./decoding.ts";
import type { JpegFile, Photograph, Scene } from "./types.ts";

export interface RunRequest {
  document: string;
  /** The album's number, for an experiment on photographs. */
  album?: number | undefined;
  /** A `Branch`, as JSON. */
  branch?: string | undefined;
  everySample: boolean;
}

export interface SliceRequest {
  /** Stop after about this much real time. */
  milliseconds: number;
  /** Stop on reaching this simulated time. */
  until: number;
  frames: boolean;
}

/** A stretch of a run. It stops at the end of a phase. */
export interface Slice {
  /** The samples, the ended phase and any runaway, as JSON. */
  record: string;
  /** The weights at each sample. */
  frames: Float32Array[];
  time: number;
  progress: number;
  finished: boolean;
  /** As JSON, at the end of a phase or of the run. */
  state: string | undefined;
}

const albums = new Map<number, AlbumHandle>();
const runs = new Map<number, RunHandle>();
let memory: WebAssembly.Memory | undefined;

function held<T>(things: Map<number, T>, id: number): T {
  const thing = things.get(id);
  if (!thing) throw new Error(`The worker does not hold number ${id}.`);
  return thing;
}

// Comlink passes on only an error's name, message and stack; a refusal also has a path.
const thrown = transferHandlers.get("throw");
if (thrown) {
  const serialize = thrown.serialize.bind(thrown);
  thrown.serialize = (wrapper: { value?: { path?: string } }) => {
    const [message, transfers] = serialize(wrapper) as [{ value: object }, Transferable[]];
    Object.assign(message.value, { path: wrapper.value?.path });
    return [message, transfers];
  };
}

export const service = {
  ...decoding,

  async load(wasm: Uint8Array): Promise<void> {
    ({ memory } = await init({ module_or_path: wasm }));
  },

  addAlbum(id: number, photographs: readonly (Photograph | JpegFile)[]): void {
    const builder = new AlbumBuilder();
    for (const each of photographs) {
      if ("bytes" in each) builder.addJpeg(each.name, each.bytes);
      else builder.addPixels(each.name, each.width, each.height, each.pixels);
    }
    albums.set(id, builder.build());
  },

  /** Runs that use the album keep it until they end. */
  dropAlbum(id: number): void {
    albums.get(id)?.free();
    albums.delete(id);
  },

  /** Returns the result's header, as JSON. */
  startRun(id: number, { document, album, branch, everySample }: RunRequest): string {
    const run =
      album === undefined
        ? RunHandle.withoutPhotographs(document)
        : RunHandle.withPhotographs(document, held(albums, album), branch, everySample);
    runs.set(id, run);
    return run.header();
  },

  advance(id: number, request: SliceRequest): Slice {
    const run = held(runs, id);
    const deadline = performance.now() + request.milliseconds;
    const frames: Float32Array[] = [];
    let phaseEnded = false;
    while (!phaseEnded && !run.finished() && run.time() <= request.until) {
      const outcome = run.advance();
      if (request.frames && outcome !== Advance.Worked) frames.push(run.frame());
      phaseEnded = outcome === Advance.PhaseEnded;
      if (performance.now() >= deadline) break;
    }
    const finished = run.finished();
    const state = phaseEnded || finished ? run.state() : undefined;
    const slice = { record: run.takeRecord(), time: run.time(), progress: run.progress() };
    const buffers = frames.map(({ buffer }) => buffer);
    return transfer({ ...slice, frames, finished, state }, buffers);
  },

  dropRun(id: number): void {
    runs.get(id)?.free();
    runs.delete(id);
  },

  scene(album: number, document: string, phase: number, photograph: number): Scene {
    const scene = held(albums, album).scene(document, phase, photograph) as Scene;
    const planes = [scene.left, scene.right].flatMap(({ light, signal }) => [light, signal]);
    return transfer(
      scene,
      planes.map(({ pixels }) => pixels.buffer),
    );
  },

  inspect(album: number, document: string, phase: number, weights: Float64Array): string {
    return held(albums, album).inspect(document, phase, weights);
  },

  /** The size of the wasm memory, which never shrinks and so is also its peak. */
  memoryBytes(): number {
    return memory?.buffer.byteLength ?? 0;
  },
};

export type Service = typeof service;
