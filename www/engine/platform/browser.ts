import source from "bcm-lab:worker";
import type { Platform } from "./platform.ts";

const MOST_WORKERS = 8;

let workerAddress: string | undefined;

export const platform: Platform = {
  async readAsset(name) {
    const address = new URL(name, import.meta.url);
    const response = await fetch(address);
    if (!response.ok) throw new Error(`Could not load ${address.href} (HTTP ${response.status}).`);
    return new Uint8Array(await response.arrayBuffer());
  },

  workerCount() {
    // Each worker may hold about 150 MB, so allow two for each gigabyte where that is known.
    const { hardwareConcurrency, deviceMemory } = navigator as Navigator & {
      deviceMemory?: number;
    };
    const cores = hardwareConcurrency > 4 ? hardwareConcurrency - 1 : hardwareConcurrency;
    return Math.max(1, Math.min(cores, Math.floor(2 * (deviceMemory ?? 4)), MOST_WORKERS));
  },

  startWorker(onCrash) {
    workerAddress ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
    const worker = new Worker(workerAddress, { name: "bcm-lab" });
    worker.addEventListener("error", (event) => onCrash(event.message || "it could not start"));
    return { endpoint: worker, setBusy: () => undefined, terminate: () => worker.terminate() };
  },
};
