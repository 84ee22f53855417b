import source from "bcm-lab:worker";
import { forgetStaleScripts } from "../../data/stale-scripts.ts";
import { ASSETS } from "../../generated/assets.ts";
import { stayAwake } from "./awake.ts";
import { packedBytes } from "./packed.ts";
import { CrashError } from "../errors.ts";
import {
  checkWebAssembly,
  explainFailedFetch,
  explainFailedWorker,
  missingFile,
  trustedAddress,
} from "./obstacles.ts";
import type { Platform } from "./platform.ts";

const MOST_WORKERS = 8;

let workerAddress: string | undefined;

/** Past any cache that still holds another release's file. */
async function fetchAgain(address: URL, integrity: string): Promise<Response> {
  const response = await fetch(address, { cache: "reload" }).catch(async () => {
    throw await explainFailedFetch(address);
  });
  const isWasm = address.pathname.endsWith(".wasm");
  if (!response.ok || response.headers.get("content-type")?.includes("html")) {
    // Some servers call every unknown type HTML, so the contents decide.
    if (!response.ok || (await response.clone().text()).trimStart().startsWith("<"))
      throw missingFile(address, response);
  }
  // Some hosts recompress pictures, but a script works only with its own wasm.
  if (!isWasm) return response;
  return fetch(address, { integrity }).catch(async () => {
    await forgetStaleScripts();
    throw new Error(`${address.href} is of another release than this script. Reload the page.`);
  });
}

/** As bytes, not a stream, so that it does not matter which type a server gives to wasm. */
async function download(name: string): Promise<Uint8Array> {
  const asset = ASSETS[name]?.();
  if (!asset) throw new Error(`This release has no file ${name}.`);
  const { address, integrity } = asset;
  const response = await fetch(address, { integrity }).catch(() => fetchAgain(address, integrity));
  return new Uint8Array(await response.arrayBuffer());
}

export const platform: Platform = {
  async readAsset(name) {
    if (name.endsWith(".wasm")) checkWebAssembly();
    return packedBytes(name) ?? download(name);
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
    workerAddress ??= trustedAddress(
      URL.createObjectURL(new Blob([source], { type: "text/javascript" })),
    );
    const worker = new Worker(workerAddress, { name: "bcm-lab" });
    worker.addEventListener("error", (event) => {
      // Only a worker that never started has no message.
      if (event.message) onFailure(new CrashError(event.message));
      else void explainFailedWorker().then(onFailure);
    });
    return { endpoint: worker, setBusy: stayAwake, terminate: () => worker.terminate() };
  },
};
