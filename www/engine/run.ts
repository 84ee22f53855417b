import type { Images } from "./albums.ts";
import type { Checkpoints } from "./checkpoints.ts";
import type { DocumentSource } from "./documents.ts";
import { Simulation } from "./simulation.ts";
import type { Result } from "./types.ts";

export interface Progress {
  /** From 0 to 1. */
  fraction: number;
  /** Simulated time so far. */
  time: number;
  /** The name of the phase under way. */
  phase: string;
}

export interface RunOptions {
  images?: Images | undefined;
  /** Cancels the run, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
  onProgress?: ((progress: Progress) => void) | undefined;
  /** Start from the end of the phases that this run shares with earlier ones. */
  checkpoints?: Checkpoints | undefined;
}

/** Runs an experiment in a worker. If its weights run away, the result says so in `runaway`. */
export function run(source: DocumentSource, options: RunOptions = {}): Promise<Result> {
  const { images, signal, checkpoints, onProgress } = options;
  const onUpdate = ({ status, result, progress, time }: Simulation) => {
    if (!result || (status !== "running" && status !== "done")) return;
    const { phases } = result.experiment;
    const phase = phases[Math.min(result.phases.length, phases.length - 1)]?.name ?? "";
    onProgress?.({ fraction: progress, time, phase });
  };
  return new Simulation(source, { images, signal, checkpoints, onUpdate }).start();
}
