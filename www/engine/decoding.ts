/** A worker's side of reading picture files, with the second wasm module. */
import init, { checkFileSize, decode } from "../generated/bcm_decoder.js";
import type { Photograph } from "./types.ts";

export const decoding = {
  async loadDecoder(wasm: Uint8Array): Promise<void> {
    await init({ module_or_path: wasm });
  },

  checkFileSize,

  decodePhotograph(name: string, file: ArrayBuffer): Photograph {
    const decoded = decode(name, new Uint8Array(file));
    const { width, height, pixels } = decoded;
    decoded.free();
    return { name, width, height, pixels };
  },
};

export type Decoding = typeof decoding;
