/** A worker's side of reading picture files, with the second wasm module. */
import init, { checkFileSize, decode, noteOn } from "../generated/bcm_decoder.js";
import type { Photograph } from "./types.ts";

/** Why a picture cannot be used. */
export interface Verdict {
  message: string;
  /** The file is text, or empty. */
  mayBeNote: boolean;
}

/** How a doubtful file was read. */
export interface Note {
  note: string;
}

export const decoding = {
  async loadDecoder(wasm: Uint8Array): Promise<void> {
    await init({ module_or_path: wasm });
  },

  checkFileSize: (name: string, bytes: number) => checkFileSize(name, bytes) as Verdict | undefined,

  decodeFile(name: string, file: ArrayBuffer): (Photograph | Verdict | Note)[] {
    const bytes = new Uint8Array(file);
    const pages = decode(name, bytes) as (Photograph | Verdict)[];
    const note = pages.some((page) => "pixels" in page) && noteOn(name, bytes);
    return note ? [...pages, { note }] : pages;
  },
};

export type Decoding = typeof decoding;
