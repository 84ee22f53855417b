import type { Endpoint } from "comlink";

/** What differs between a browser and Node. */
export interface Platform {
  /** Reads a file that was built beside the script, such as `bcm-lab.wasm` or `images/creek.jpg`. */
  readAsset(name: string): Promise<Uint8Array>;
  /** How many workers the device has room for. */
  workerCount(): number;
  /** `onFailure` hears why the worker crashed, or could not start. */
  startWorker(onFailure: (error: Error) => void): Thread;
}

export interface Thread {
  endpoint: Endpoint;
  /** An idle worker must not keep a Node process alive. */
  setBusy(busy: boolean): void;
  terminate(): void;
}
