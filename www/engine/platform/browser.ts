import source from "bcm-lab:worker";
import { ASSETS } from "../../generated/assets.ts";
import { packedBytes } from "./packed.ts";
import { CrashError } from "../errors.ts";
import { checkWebAssembly, explainFailedFetch, explainFailedWorker } from "./obstacles.ts";
import type { Platform } from "./platform.ts";

const MOST_WORKERS = 8;

let workerAddress: string | undefined;

/** As bytes, not a stream, so that it does not matter which type a server gives to wasm. */
async function download(address: URL): Promise<Uint8Array> {
  const response = await fetch(address).catch(async () => {
    throw await explainFailedFetch(address);
  });
  if (!response.ok) throw new Error(`Could not load ${address.href} (HTTP ${response.status}).`);
  return new Uint8Array(await response.arrayBuffer());
}

export const platform: Platform = {
  async readAsset(name) {
    if (name.endsWith(".wasm")) checkWebAssembly();
    return packedBytes(name) ?? download(ASSETS[name]?.() ?? new URL(name, import.meta.url));
  },

  workerCount() {
    // Each worker may hold about 150 MB, so allow two for each gigabyte where that is known.
    const { hardwareConcurrency, deviceMemory } = navigator as Navigator & {
      deviceMemory?: number;
    };
    const cores = hardwareConcurrency > 4 ? hardwareConcurrency - 1 : hardwareConcurrency;
    return Math.max(1, Math.min(cores, Math.floor(2 * (deviceMemory ?? 4)), MOST_WORKERS));
  },

  startWorker(onFailure) {
    workerAddress ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
    const worker = new Worker(workerAddress, { name: "bcm-lab" });
    worker.addEventListener("error", (event) => {
      // Only a worker that never started has no message.
      if (event.message) onFailure(new CrashError(event.message));
      else void explainFailedWorker().then(onFailure);
    });
    return { endpoint: worker, setBusy: () => undefined, terminate: () => worker.terminate() };
  },
};
