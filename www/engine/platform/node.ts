import nodeEndpoint from "comlink/dist/umd/node-adapter.js";
import { readFile } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { CrashError } from "../errors.ts";
import type { Platform } from "./platform.ts";

const MOST_WORKERS = 32;

export const platform: Platform = {
  readAsset: (name) => readFile(new URL(name, import.meta.url)),

  workerCount: () => Math.min(availableParallelism(), MOST_WORKERS),

  startWorker(onFailure) {
    // The parent's flags, such as --input-type, are about its own script and may not suit this one.
    const worker = new Worker(new URL("node-worker.js", import.meta.url), { execArgv: [] });
    worker.on("error", (error) => onFailure(new CrashError(error.message)));
    worker.on("exit", (code) => onFailure(new CrashError(`it exited with code ${code}`)));
    return {
      endpoint: nodeEndpoint(worker),
      setBusy: (busy) => (busy ? worker.ref() : worker.unref()),
      terminate: () => void worker.terminate(),
    };
  },
};
