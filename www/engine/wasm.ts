/** The wasm module on the caller's own thread, for work too quick to be worth a worker. */
import { platform } from "#platform";
import init from "../generated/bcm_lab.js";
import { once } from "./async.ts";
import { revive } from "./errors.ts";

export const wasmBytes = once(() => platform.readAsset("bcm-lab.wasm"));

let hasLoaded = false;

/** Resolves when the engine has loaded, after which its synchronous functions can be called. */
export const ready = once(async (): Promise<void> => {
  await init({ module_or_path: await wasmBytes() });
  hasLoaded = true;
});

export const isReady = () => hasLoaded;

/** Calls into wasm, turning its refusals into `InputError`s. */
export function fromWasm(call: () => unknown): unknown {
  try {
    return call();
  } catch (error) {
    throw revive(error);
  }
}
