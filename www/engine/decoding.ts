/** A worker's side of reading picture files, with the second wasm module. */
import init, { checkFileSize, decode } from "../generated/bcm_decoder.js";
import type { Photograph } from "./types.ts";

/** Why a picture cannot be used. */
export interface Verdict {
  message: string;
  /** The file is text, or empty. */
  mayBeNote: boolean;
}

export const decoding = {
  async loadDecoder(wasm: Uint8Array): Promise<void> {
    await init({ module_or_path: wasm });
  },

  checkFileSize: (name: string, bytes: number) => checkFileSize(name, bytes) as Verdict | undefined,

  decodeFile: (name: string, file: ArrayBuffer) =>
    decode(name, new Uint8Array(file)) as (Photograph | Verdict)[],
};

export type Decoding = typeof decoding;
